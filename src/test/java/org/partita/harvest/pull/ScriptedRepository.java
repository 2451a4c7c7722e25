package org.partita.harvest.pull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.partita.marc.read.MarcXml;

/** A library system on loopback, which gives each request for a list the next of its replies. */
public final class ScriptedRepository implements AutoCloseable {
    /** @param headers names and values in turn */
    public record Reply(int status, byte[] body, String... headers) {
        Reply(int status, String body, String... headers) {
            this(status, body.getBytes(StandardCharsets.UTF_8), headers);
        }
    }

    final List<String> asked = new CopyOnWriteArrayList<>();
    volatile String granularity = "YYYY-MM-DDThh:mm:ssZ";
    volatile String formats =
            format("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/") + format("marcxml", MarcXml.NAMESPACE);

    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private final HttpServer server;

    public ScriptedRepository() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/oai";
    }

    public void reply(Reply... next) {
        replies.addAll(List.of(next));
    }

    static String format(String prefix, String namespace) {
        return "<metadataFormat><metadataPrefix>%s</metadataPrefix><metadataNamespace>%s</metadataNamespace></metadataFormat>"
                .formatted(prefix, namespace);
    }

    /** A page that was sent at this hour of 17 May 2031. */
    public static Reply page(int hour, String token, String... items) {
        return new Reply(
                200,
                envelope(
                        hour,
                        "<ListRecords>" + String.join("\n", items) + "<resumptionToken>" + token
                                + "</resumptionToken></ListRecords>"));
    }

    public static Reply error(int status, int hour, String code) {
        return new Reply(status, envelope(hour, "<error code=\"" + code + "\">Sorry</error>"));
    }

    /** The marc prefix is declared on the envelope alone. */
    public static String item(String identifier, String number, String title) {
        return """
                <record><header><identifier>oai:lib:%s</identifier><datestamp>2031-05-01</datestamp></header>
                <metadata><marc:record><marc:leader>00000njm a2200000 a 4500</marc:leader>%s
                <marc:datafield tag="245" ind1="0" ind2="0"><marc:subfield code="a">%s</marc:subfield></marc:datafield>
                </marc:record></metadata></record>""".formatted(
                        identifier,
                        number.isEmpty() ? "" : "<marc:controlfield tag=\"001\">" + number + "</marc:controlfield>",
                        title);
    }

    static String deleted(String identifier) {
        return "<record><header status=\"deleted\"><identifier>oai:lib:" + identifier
                + "</identifier><datestamp>2031-05-02</datestamp></header></record>";
    }

    private static String envelope(int hour, String body) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:marc="http://www.loc.gov/MARC21/slim">
                <responseDate>2031-05-17T%02d:00:00Z</responseDate><request>http://localhost/oai</request>
                %s</OAI-PMH>""".formatted(hour, body);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String query = URLDecoder.decode(exchange.getRequestURI().getRawQuery(), StandardCharsets.UTF_8);
        Reply reply;
        if (query.contains("verb=Identify")) {
            reply = new Reply(200, envelope(0, "<Identify><granularity>" + granularity + "</granularity></Identify>"));
        } else if (query.contains("verb=ListMetadataFormats")) {
            reply = new Reply(200, envelope(0, "<ListMetadataFormats>" + formats + "</ListMetadataFormats>"));
        } else {
            asked.add(query.replace("verb=ListRecords&", ""));
            reply = Objects.requireNonNullElse(replies.poll(), new Reply(410, "The script has ended"));
        }
        for (int i = 0; i < reply.headers().length; i += 2) {
            exchange.getResponseHeaders().add(reply.headers()[i], reply.headers()[i + 1]);
        }
        exchange.getResponseHeaders().add("Connection", "close");
        try (exchange) {
            exchange.sendResponseHeaders(reply.status(), 0);
            exchange.getResponseBody().write(reply.body());
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
