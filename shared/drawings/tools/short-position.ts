import { positionTool } from '../position';

export const shortPosition = positionTool('short-position', 'Short position', -1, [
  'M4 3h16v18H4zM4 9h16M12 12v6M9 15l3 3 3-3',
]);
