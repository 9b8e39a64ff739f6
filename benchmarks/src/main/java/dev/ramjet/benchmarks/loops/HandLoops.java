package dev.ramjet.benchmarks.loops;

/** Plain loops by a careful programmer: no allocation, constants folded, and bounds that C2 can count. */
final class HandLoops {
    private HandLoops() {}

    static long run(Loop loop, Inputs in) {
        return switch (loop) {
            case SUM -> sum(in.v);
            case SUM_OF_SQUARES -> sumOfSquares(in.v);
            case SUM_OF_SQUARES_EVEN -> sumOfSquaresEven(in.v);
            case CART -> cart(in.hi, in.lo);
            case MAPS_MEGAMORPHIC -> maps(in.v);
            case FILTERS_MEGAMORPHIC -> filters(in.v);
            case DOT_PRODUCT -> dotProduct(in.hi, in.hi);
            case FLAT_MAP_AFTER_ZIP -> flatMapAfterZip(in.faz, in.faz);
            case ZIP_AFTER_FLAT_MAP -> zipAfterFlatMap(in.zaf, in.zaf);
            case FLAT_MAP_TAKE -> flatMapTake(in.hi, in.lo, in.take);
            case ZIP_FILTER_FILTER -> zipFilterFilter(in.v, in.hi);
            case ZIP_FLAT_MAP_FLAT_MAP -> zipFlatMapFlatMap(in.v, in.lo, in.take);
            case DECODE -> decode(in.v, in.v);
        };
    }

    private static long sum(long[] v) {
        long sum = 0;
        for (long x : v) {
            sum += x;
        }
        return sum;
    }

    private static long sumOfSquares(long[] v) {
        long sum = 0;
        for (long x : v) {
            sum += x * x;
        }
        return sum;
    }

    static long sumOfSquaresEven(long[] v) {
        long sum = 0;
        for (long x : v) {
            if ((x & 1) == 0) {
                sum += x * x;
            }
        }
        return sum;
    }

    private static long cart(long[] hi, long[] lo) {
        long sum = 0;
        for (long x : hi) {
            for (long y : lo) {
                sum += x * y;
            }
        }
        return sum;
    }

    private static long maps(long[] v) {
        long sum = 0;
        for (long x : v) {
            sum += x * (2 * 3 * 4 * 5 * 6 * 7);
        }
        return sum;
    }

    private static long filters(long[] v) {
        long sum = 0;
        for (long x : v) {
            if (x > 7) {
                sum += x;
            }
        }
        return sum;
    }

    private static long dotProduct(long[] xs, long[] ys) {
        long sum = 0;
        for (int i = 0, n = Math.min(xs.length, ys.length); i < n; i++) {
            sum += xs[i] * ys[i];
        }
        return sum;
    }

    private static long flatMapAfterZip(long[] xs, long[] faz) {
        long sum = 0;
        for (int i = 0, n = Math.min(xs.length, faz.length); i < n; i++) {
            long x = xs[i] + faz[i];
            for (long y : faz) {
                sum += x + y;
            }
        }
        return sum;
    }

    private static long zipAfterFlatMap(long[] xs, long[] zaf) {
        long sum = 0;
        int zipped = 0;
        for (int i = 0; i < xs.length && zipped < zaf.length; i++) {
            long x = xs[i];
            int count = zaf.length - zipped;
            for (int j = 0; j < count; j++) {
                sum += zaf[zipped + j] + x + zaf[j];
            }
            zipped += count;
        }
        return sum;
    }

    private static long flatMapTake(long[] hi, long[] lo, int take) {
        long sum = 0;
        int left = take;
        for (int i = 0; i < hi.length && left > 0; i++) {
            long x = hi[i];
            int count = Math.min(lo.length, left);
            for (int j = 0; j < count; j++) {
                sum += x * lo[j];
            }
            left -= count;
        }
        return sum;
    }

    private static long zipFilterFilter(long[] v, long[] hi) {
        long sum = 0;
        int i = 0;
        for (long y : hi) {
            if (y > 5) {
                while (i < v.length && v[i] <= 7) {
                    i++;
                }
                if (i == v.length) {
                    break;
                }
                sum += v[i++] + y;
            }
        }
        return sum;
    }

    private static long zipFlatMapFlatMap(long[] v, long[] lo, int take) {
        long sum = 0;
        int left = take;
        int outer = 0;
        int inner = 0;
        for (long x : v) {
            for (long y : lo) {
                if (inner == v.length) {
                    inner = 0;
                    outer++;
                }
                if (left-- == 0 || outer == lo.length) {
                    return sum;
                }
                sum += x * y + (lo[outer] - v[inner++]);
            }
        }
        return sum;
    }

    private static long decode(long[] runs, long[] others) {
        long sum = 0;
        int next = 0;
        long otherFalses = -1;
        for (long run : runs) {
            for (long falses = run; falses >= 0; falses--) {
                if (otherFalses < 0) {
                    if (next == others.length) {
                        return sum;
                    }
                    otherFalses = others[next++];
                }
                if (falses == 0 || otherFalses == 0) {
                    sum++;
                }
                otherFalses--;
            }
        }
        return sum;
    }
}
