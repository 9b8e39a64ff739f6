package dev.ramjet.internal.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes records, and pipelines over them from a small grammar in which a capital letter after % is a hole. */
final class RandomPipelines {
    private static final Pattern HOLE = Pattern.compile("%[A-Z]");

    /** Functions from a record to a small integer. */
    private static final String NUMBERS = """
            prop('a') ; x => x.b ; path(['in', 'p']) ; pathOr(0, ['in', 'r', 0]) ; propOr(3, 'opt') ; ({a, b}) => a + b
            ({in: {p}, opt = 2}) => p * opt ; x => x.list.length ; x => x.list[0]?.q ?? 0 ; x => keys(x).length
            pipe(prop('list'), pluck('q'), sum) ; x => sum(map(prop('n'), x.list)) ; x => x.list.filter(i => i.q > x.a).length
            x => { const {in: o, ...rest} = x, k = 'b'\\; return o.p + rest[k]\\; } ; x => x.list.reduce((t, i) => t + i.n, 0)
            o(length, prop('k')) ; view(lensPath(['in', 'p'])) ; converge(add, [%N, %N]) ; ifElse(%P, %N, %N)
            x => ({...x, z: 1}).b ; x => [x.in, x][1].a ; x => (x.opt ? x.in : x).p ?? 0 ; pipe(%R, %N) ; x => (%N)(x)
            x => JSON.stringify(x.in).length ; x => x[x.a > 2 ? 'a' : 'b'] ; x => { const f = () => y.a, y = x\\; return f()\\; }
            x => { let t = 0\\; for (const i of x.list) t += i.n\\; return t\\; } ; function () { return arguments[0].b\\; }
            x => x.list.map((i, at, all) => all[0].n).length + (x.list.map((i, at, all) => all[0].n)[0] ?? 0)
            pipe(props(['a', 'b']), last) ; pipe(prop('in'), values, length) ; pipe(prop('in'), toPairs, head, last, type, length)
            x => { let y = x\\; y = y.in\\; return y.p\\; } ; cond([[%P, %N], [T, always(1)]]) ; pipe(prop('list'), prop(-1), propOr(0, 'n'))
            pipe(juxt([%N, %N]), sum) ; pipe(applySpec({u: {v: %N}, w: %N}), path(['u', 'v'])) ; (...xs) => xs[0].a
            pipe(prop('in'), map(x => x === null ? 0 : 1), prop('p')) ; pipe(prop('in'), filter(Number.isInteger), prop('p'))
            numberPropOr(1, 'opt') ; x => Math.max(...x.in.r, 0) ; pipe(prop('list'), sortBy(prop('n')), pluck('q'), head, defaultTo(0))
            """;

    private static final String TESTS = """
            x => (%N)(x) > 2 ; pipe(%N, modulo(__, 2)) ; propEq('k', 'x') ; pathEq(['in', 'p'], 1) ; has('opt') ; x => 'opt' in x
            where({a: lt(1), in: where({p: gt(4)})}) ; whereEq({k: 'y'}) ; both(%P, %P) ; either(%P, %P) ; complement(%P)
            allPass([%P, %P]) ; propSatisfies(isEmpty, 'list') ; x => !x.opt ; x => x.opt == null ; hasPath(['in', 'r', 1])
            x => x.list.some(({q}) => q > 2) ; x => typeof x.opt === 'number' ; pathSatisfies(includes(1), ['in', 'r'])
            x => x.in == '[object Object]' && x.in.r == '1' ; whereAny({a: equals(1), b: equals(1)}) ; propIs(Number, 'opt')
            """;

    /** Functions from a record to a record. */
    private static final String RECORDS = """
            identity ; assoc('a', 2) ; dissoc('opt') ; omit(['junk']) ; evolve({a: inc, in: {p: negate}}) ; mergeLeft({b: 1})
            x => ({...x, a: (%N)(x)}) ; when(%P, %R) ; over(lensProp('b'), inc) ; pick(['a', 'b', 'k', 'in', 'list'])
            ({junk, ...rest}) => rest ; x => Object.assign({}, x, {b: x.a}) ; tap(%N) ; x => { const y = {...x}\\; y.a = 1\\; return y\\; }
            """;

    private static final String STEPS = """
            map(%R) ; filter(%P) ; reject(%P) ; take(%C) ; drop(%C) ; takeLast(%C) ; dropLast(%C) ; tail ; init ; slice(%C, %C)
            takeWhile(%P) ; dropWhile(%P) ; uniqBy(%N) ; chain(x => [x, (%R)(x)]) ; chain(x => (%P)(x) ? x : []) ; reverse
            sortBy(%N) ; sort(descend(%N)) ; sortWith([ascend(%N), descend(%N)]) ; sortBy(prop('opt')) ; pipe(%S, %S)
            compose(%S, %S) ; pipe(splitEvery(3), map(last)) ; pipe(aperture(2), pluck(0)) ; pipe(splitEvery(2), unnest)
            dropRepeatsWith(eqBy(%N)) ; take(-1) ; pipe(partition(%P), head) ; pipe(indexBy(%N), values) ; map(x => (x.a++, x))
            """;

    private static final String FOLDS = """
            length ; xs => xs.length ; count(%P) ; pipe(map(%N), sum) ; pipe(map(%N), mean) ; pipe(map(%N), uniq) ; map(%N)
            pipe(map(%N), take(9), product) ; pipe(map(%N), reduce(max, 2)) ; pipe(map(%N), reduce(add, 5)) ; identity ; isEmpty
            reduce((t, x) => t > 20 ? reduced(t) : t + (%N)(x), 0) ; any(%P) ; all(%P) ; none(%P) ; find(%P) ; findLast(%P)
            findIndex(%P) ; findLastIndex(%P) ; head ; last ; nth(%C) ; countBy(%N) ; indexBy(%N) ; groupBy(%N) ; project(['a', 'k'])
            pipe(groupBy(prop('k')), map(%F)) ; pipe(groupBy(%N), map(pipe(%S, %F))) ; pipe(groupBy(prop('k')), map(%F), prop('length'))
            reduceBy((t, x) => t > 30 ? reduced(t) : t + x.a, 0, %N) ; pipe(map(%N), reduceBy(add, 1, n => n % 2)) ; juxt([%F, %F])
            applySpec({u: %F, 1: pipe(%S, %F)}) ; converge(pair, [%F, %F]) ; pipe(map(%N), includes(3)) ; sumProp(1, 'a')
            pipe(sortBy(%N), take(%C), %F) ; pipe(sortBy(%N), reverse, pluck('junk'), take(%C)) ; pipe(sort(descend(%N)), last)
            pipe(sortBy(prop('opt')), take(3)) ; pipe(chain(prop('list')), pluck('q')) ; pipe(pluck('in'), pluck('r'), flatten)
            pipe(map(x => ({x: x.a, y: x.b, width: 2, height: 1, angle: 90})), chain(vertices), bounds)
            reduce((t, x) => { t[x.k] = (t[x.k] ?? 0) + x.a\\; return t\\; }, {}) ; reduce(maxBy(prop('a')), {a: 0})
            """;

    private static final String TRANSDUCERS = """
            map(%R) ; filter(%P) ; reject(%P) ; take(%C) ; drop(%C) ; takeWhile(%P) ; dropWhile(%P) ; uniqBy(%N) ; takeLast(%C)
            chain(x => [x, x]) ; compose(%T, %T) ; pipe(%T, %T)
            """;

    private final SplittableRandom random;

    RandomPipelines(long seed) {
        random = new SplittableRandom(seed);
    }

    List<String> onList() {
        List<String> stages = repeat("%S");
        stages.add(fill("%F", 0));
        return stages;
    }

    List<String> onRecord() {
        List<String> stages = repeat("%R");
        stages.add(fill(random.nextBoolean() ? "%N" : "%P", 0));
        return stages;
    }

    List<String> transducers() {
        List<String> stages = repeat("%T");
        stages.add(fill("map(%N)", 0));
        return stages;
    }

    List<String> records() {
        List<String> lines = new ArrayList<>();
        for (int i = random.nextInt(6) == 0 ? 400 : random.nextInt(40); i > 0; i--) {
            List<String> items = new ArrayList<>();
            for (int j = random.nextInt(3); j > 0; j--) items.add(fill("{'q':%C,'n':%C}", 0));
            String optional = List.of("", "'opt':null,", "'opt':%C,").get(random.nextInt(3));
            String key = List.of("x", "y", "7", "length").get(random.nextInt(4));
            String record = "{'junk':[" + i + ",{'a':9}],'a':%C," + optional + "'k':'" + key + "','in':{'r':"
                    + (random.nextBoolean() ? "[%C]" : "[%C,%C]") + ",'p':%C},'list':" + items + ",'b':%C}";
            lines.add(fill(record, 0).replace('\'', '"'));
        }
        return lines;
    }

    private List<String> repeat(String hole) {
        List<String> stages = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) stages.add(fill(hole, 0));
        return stages;
    }

    private String fill(String template, int depth) {
        return HOLE.matcher(template).replaceAll(hole -> Matcher.quoteReplacement(choose(hole, depth)));
    }

    private String choose(MatchResult hole, int depth) {
        if (hole.group().equals("%C")) return Integer.toString(random.nextInt(6));
        String[] choices = List.of(NUMBERS, TESTS, RECORDS, STEPS, FOLDS, TRANSDUCERS)
                .get("NPRSFT".indexOf(hole.group().charAt(1)))
                .split(" ; |\n");
        String choice = choices[depth > 4 ? 0 : random.nextInt(choices.length)];
        return fill(choice.replace("\\;", ";"), depth + 1);
    }
}
