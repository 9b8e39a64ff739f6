// ramjet fit --outline X,Y,W,H --pivot top-left -P 'children.*.children.*.attrs' --file konva.js
// Konva leaves out attributes that have their default value. The offset moves a shape away from its pivot.
module.exports = map(({ x = 0, y = 0, width, height, rotation = 0, scaleX = 1, scaleY = 1, offsetX = 0, offsetY = 0 }) => ({
  ...rotatePoint({ x, y }, rotation, { x: x - offsetX * scaleX, y: y - offsetY * scaleY }),
  width: width * scaleX,
  height: height * scaleY,
  angle: rotation,
}));
