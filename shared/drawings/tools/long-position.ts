import { positionTool } from '../position';

export const longPosition = positionTool('long-position', 'Long position', 1, [
  'M4 3h16v18H4zM4 15h16M12 12V6M9 9l3-3 3 3',
]);
