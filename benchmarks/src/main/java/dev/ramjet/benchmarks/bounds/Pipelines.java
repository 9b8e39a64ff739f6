package dev.ramjet.benchmarks.bounds;

import dev.ramjet.Pipe;
import dev.ramjet.Pipeline;
import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Rects;

/** Ramjet's side. */
final class Pipelines {
    private Pipelines() {}

    @Pipeline
    interface Extent {
        @Pipe({"chain(vertices)", "bounds"})
        Bounds run(Rects shapes);
    }

    /** With no geometry function, and so no kernel: what fusion alone makes of the naive rival's stages. */
    @Pipeline
    interface WrittenOut {
        @Pipe({"""
            map(({x, y, width, height, angle}) => {
              const sin = Math.sin(angle * Math.PI / 180), cos = Math.cos(angle * Math.PI / 180);
              const dx = width / 2, dy = height / 2;
              const corner = (u, v) => ({x: x + dx + u * cos - v * sin, y: y + dy + u * sin + v * cos});
              return [corner(-dx, -dy), corner(dx, -dy), corner(dx, dy), corner(-dx, dy)];
            })""", "flatten", """
            reduce((b, p) => ({
              minX: Math.min(b.minX, p.x), minY: Math.min(b.minY, p.y),
              maxX: Math.max(b.maxX, p.x), maxY: Math.max(b.maxY, p.y)
            }), {minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity})"""})
        Bounds run(Rects shapes);
    }
}
