import { LIBRARY } from "./library.js";
import { serve } from "./node.js";

serve(LIBRARY);
