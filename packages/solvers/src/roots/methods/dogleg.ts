export { Dogleg } from "../../step/dogleg.js";
