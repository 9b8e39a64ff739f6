// ramjet fit --outline X,Y,W,H --pivot top-left -P 'objects.*' --file fabric.js
// left and top give the origin: by default the top-left corner up to Fabric 6, and the centre from Fabric 7.
const share = (origin) => ({ left: 0, top: 0, center: 0.5, right: 1, bottom: 1 })[origin] ?? origin;

// Fabric counts the stroke as part of the size, even when it draws none.
const size = (object, length, scale) =>
  object.strokeUniform ? length * scale + object.strokeWidth : (length + object.strokeWidth) * scale;

module.exports = map((object) => {
  const width = size(object, object.width, object.scaleX);
  const height = size(object, object.height, object.scaleY);
  const origin = { x: object.left, y: object.top };
  const corner = { x: origin.x - share(object.originX) * width, y: origin.y - share(object.originY) * height };
  return { ...rotatePoint(origin, object.angle, corner), width, height, angle: object.angle };
});
