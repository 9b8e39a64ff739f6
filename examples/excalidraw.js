// ramjet fit --outline X,Y,W,H --radians -P 'elements.*' --file excalidraw.js
// Arrows, lines and strokes are positioned by their first point, which need not be their top-left corner.
const corner = (element, axis) => reduce(min, 0, pluck(axis, element.points ?? []));

module.exports = pipe(
  reject(prop('isDeleted')),
  map((element) => ({ ...element, x: element.x + corner(element, 0), y: element.y + corner(element, 1) })),
);
