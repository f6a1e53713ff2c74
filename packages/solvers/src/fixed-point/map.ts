export { readMap } from "../model/fixed-point-map.js";
