package org.netmort.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** Sends requests to a page that a test started. */
record Caller(URI address) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The target is a path, perhaps with a query, and gets the token. */
    HttpRequest.Builder to(String target) {
        return HttpRequest.newBuilder(
                address.resolve(target + (target.contains("?") ? "&" : "?") + address.getQuery()));
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    HttpResponse<String> get(String target) {
        return send(to(target));
    }

    HttpResponse<String> post(String target, String body) {
        return send(to(target).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** The status of a request with headers that Java's client will not send. */
    int raw(String method, String target, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            URI uri = to(target).build().uri();
            String head = method + " " + uri.getRawPath() + "?" + uri.getRawQuery() + " HTTP/1.1\r\n"
                    + String.join("\r\n", headers) + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return Integer.parseInt(
                    new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
        }
    }

    /** Starts a draft with this YAML, and gives the query that names it. */
    String draft(String errand, String yaml) {
        String query = "?"
                + post("/new?errand=" + errand + "&name=test.csv", "").body().split("&", 2)[1];
        assertThat(post("/yaml" + query, yaml).statusCode()).isEqualTo(200);
        return query;
    }
}
