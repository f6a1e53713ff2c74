import { LIBRARY } from "./library.js";
import { serve } from "./index.js";

serve(LIBRARY);
