package org.netmort.cli.serve;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/** Lets in only requests that come from the page itself, and makes the addresses that pass. */
final class Gate {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:;"
            + " connect-src 'self'; frame-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'";

    // In the address and not in a cookie, which a browser would also send to every other port of this computer.
    private final String token;

    Gate() {
        byte[] bytes = new byte[16];
        new SecureRandom().nextBytes(bytes);
        token = HexFormat.of().formatHex(bytes);
    }

    /** An address on the page. The query is given as names and values in turn. */
    String url(String path, String... query) {
        StringBuilder url = new StringBuilder(path).append("?token=").append(token);
        for (int i = 0; i < query.length; i += 2) {
            url.append('&')
                    .append(query[i])
                    .append('=')
                    .append(URLEncoder.encode(query[i + 1], StandardCharsets.UTF_8));
        }
        return url.toString();
    }

    String url(String path, Draft draft) {
        return url(path, "draft", draft.id());
    }

    void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("Referrer-Policy", "same-origin")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        int port = request.req().getLocalPort();
        String suffix = port == 80 ? "" : ":" + port;
        String host = requireNonNullElse(request.header("Host"), "");
        String origin = request.header("Origin");
        if (!List.of("127.0.0.1" + suffix, "localhost" + suffix).contains(host)
                || (origin != null && !origin.equals("http://" + host))) {
            throw new ForbiddenResponse("netmort answers only its own page, on this computer.");
        }
        String given = requireNonNullElse(request.queryParam("token"), "");
        if (!MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            throw new ForbiddenResponse(
                    "This address is old or incomplete. Use the whole address that 'netmort serve' printed, or start netmort again.");
        }
    }
}
