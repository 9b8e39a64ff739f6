package dev.ramjet.internal.cli.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.ramjet.InputException;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.shell.WriteException;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Thrown;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves one page on loopback, to whoever knows its address.
 *
 * <p>The token is the first part of every path, so the page's relative links carry it. Checking Host defeats a name that
 * is rebound to this machine, and checking Origin a request made by another site's page.
 */
final class Server implements AutoCloseable {
    /** Answers a POST of JSON with a value to send as JSON. */
    @FunctionalInterface
    interface Action {
        JsObject answer(Message request);
    }

    private static final int MAX_REQUEST_BYTES = 8 << 20;
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final HttpServer http;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> daemon("ramjet-web", work));
    private final String page;
    private final Map<String, Action> actions;
    private final String host;
    private final String prefix;
    private final CompletableFuture<Message> finish = new CompletableFuture<>();

    /** @param actions by name. Once the one named {@code finish} has answered, {@link #awaitFinish} returns. */
    Server(String page, Map<String, Action> actions) {
        // Otherwise each small answer waits 40 ms for the browser to acknowledge its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        } catch (IOException e) {
            throw new UsageException("--interactive cannot listen on 127.0.0.1: " + e.getMessage());
        }
        byte[] token = new byte[16];
        new SecureRandom().nextBytes(token);
        this.page = page;
        this.actions = actions;
        this.host = "127.0.0.1:" + http.getAddress().getPort();
        this.prefix = "/" + HexFormat.of().formatHex(token) + "/";
        http.setExecutor(threads);
        http.createContext("/", this::handle);
        http.start();
    }

    /** A thread with the stack that the deepest readable value needs, which does not keep the process alive. */
    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, 64L << 20);
        thread.setDaemon(true);
        return thread;
    }

    /** Tells the user the address, opens it unless asked not to, and waits for the page's last request. */
    Message awaitFinish(Options options, Shell shell) {
        String address = "http://" + host + prefix;
        shell.tell("open " + address + " (Ctrl+C here gives up)");
        if (options.has(Option.OPEN)) Browser.open(address, shell);
        return finish.join();
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getRawPath();
            String method = exchange.getRequestMethod();
            if (!isAllowed(path, method, exchange.getRequestHeaders())) {
                send(exchange, 403, "Forbidden. Use the whole address that ramjet printed.");
            } else if (method.equals("GET")) {
                file(exchange, path.equals(prefix) ? page : path.substring(prefix.length()));
            } else if (method.equals("POST")) {
                act(exchange, path.substring(prefix.length()));
            } else {
                exchange.sendResponseHeaders(405, -1);
            }
        }
    }

    /** Browsers send no Origin when they load a page or its parts, and always do with a POST. */
    private boolean isAllowed(String path, String method, Headers headers) {
        List<String> origin = headers.get("Origin");
        String start = path.substring(0, Math.min(path.length(), prefix.length()));
        return MessageDigest.isEqual(start.getBytes(StandardCharsets.UTF_8), prefix.getBytes(StandardCharsets.UTF_8))
                && List.of(host).equals(headers.get("Host"))
                && (origin == null ? method.equals("GET") : origin.equals(List.of("http://" + host)));
    }

    private static void file(HttpExchange exchange, String name) throws IOException {
        String type = name.matches("[a-z-]+\\.[a-z]+") ? TYPES.get(name.substring(name.indexOf('.') + 1)) : null;
        try (InputStream resource = type == null ? null : Server.class.getResourceAsStream(name)) {
            if (type == null || resource == null) {
                send(exchange, 404, "Not found.");
            } else {
                send(exchange, 200, type, resource.readAllBytes());
            }
        }
    }

    private void act(HttpExchange exchange, String name) throws IOException {
        Action action = actions.get(name);
        byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST_BYTES + 1);
        if (action == null) {
            send(exchange, 404, "Not found.");
        } else if (body.length > MAX_REQUEST_BYTES) {
            send(exchange, 413, "The request is larger than 8 MB.");
        } else {
            try {
                Message request = Message.parse(body);
                send(exchange, 200, "application/json", Message.bytes(action.answer(request)));
                if (name.equals("finish")) finish.complete(request);
            } catch (InputException | UsageException | SourceException | WriteException | Thrown refusal) {
                send(exchange, 400, String.valueOf(refusal.getMessage()));
            }
        }
    }

    private static void send(HttpExchange exchange, int status, String text) throws IOException {
        send(exchange, status, "text/plain", text.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        try (OutputStream out = exchange.getResponseBody()) {
            if (!head) out.write(body);
        }
    }
}
