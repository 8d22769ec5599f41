export { httpUrl } from '../location.js';
