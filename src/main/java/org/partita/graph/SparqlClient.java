package org.partita.graph;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.http.HttpResponse;
import org.apache.http.HttpStatus;
import org.apache.http.NameValuePair;
import org.apache.http.auth.AuthScope;
import org.apache.http.auth.UsernamePasswordCredentials;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.entity.UrlEncodedFormEntity;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpPost;
import org.apache.http.impl.client.BasicCredentialsProvider;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.apache.http.message.BasicNameValuePair;
import org.apache.http.util.EntityUtils;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.query.AbstractTupleQueryResultHandler;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.resultio.sparqlxml.SPARQLResultsXMLParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.partita.catalog.SparqlStore;

/** The SPARQL 1.1 Protocol, with Basic or Digest authentication. RDF4J's own client hides the headers that mark a partial answer. */
final class SparqlClient implements Closeable {
    private static final int CONNECT_MILLIS = 5_000;
    private static final int CONNECTIONS = 64;
    private static final int QUOTED_BYTES = 400;
    private static final Duration UPDATE_TIME = Duration.ofMinutes(5);

    /** Virtuoso answers 200 to a SELECT that it has cut short, at its limit of rows or of time, and says so only here. */
    private static final String CUT_AT_ROWS = "X-SPARQL-MaxRows";

    private static final String CUT_AT_TIME = "X-SQL-State";

    /** Virtuoso answers 500 whatever went wrong. These classes of SQL state mean that the fault is in the request. */
    private static final Pattern REQUEST_AT_FAULT = Pattern.compile("Virtuoso (22|37|42)\\w{3} Error");

    private interface Body {
        void read(InputStream stream) throws IOException;
    }

    private final SparqlStore address;
    private final CloseableHttpClient http;

    SparqlClient(SparqlStore address) {
        this.address = address;
        BasicCredentialsProvider credentials = new BasicCredentialsProvider();
        if (!address.user().isEmpty()) {
            credentials.setCredentials(
                    AuthScope.ANY, new UsernamePasswordCredentials(address.user(), address.password()));
        }
        http = HttpClients.custom()
                .setDefaultCredentialsProvider(credentials)
                .setMaxConnPerRoute(CONNECTIONS)
                .setMaxConnTotal(CONNECTIONS)
                .disableRedirectHandling()
                .build();
    }

    /** An ASK that is true gives one empty row. */
    void select(String query, IRI graph, Duration time, Consumer<BindingSet> rows) throws IOException {
        SPARQLResultsXMLParser parser = new SPARQLResultsXMLParser();
        parser.setQueryResultHandler(new AbstractTupleQueryResultHandler() {
            @Override
            public void handleSolution(BindingSet row) {
                rows.accept(row);
            }

            @Override
            public void handleBoolean(boolean found) {
                if (found) {
                    rows.accept(EmptyBindingSet.getInstance());
                }
            }
        });
        post(
                address.query(),
                parameters(query, graph),
                "application/sparql-results+xml",
                time,
                parser::parseQueryResult);
    }

    void construct(String query, IRI graph, Duration time, Consumer<Statement> triples) throws IOException {
        RDFXMLParser parser = new RDFXMLParser();
        parser.setRDFHandler(new AbstractRDFHandler() {
            @Override
            public void handleStatement(Statement triple) {
                triples.accept(triple);
            }
        });
        post(address.query(), parameters(query, graph), "application/rdf+xml", time, parser::parse);
    }

    void update(String update) throws IOException {
        post(
                address.update(),
                List.of(new BasicNameValuePair("update", update)),
                "*/*",
                UPDATE_TIME,
                InputStream::readAllBytes);
    }

    private static List<NameValuePair> parameters(String query, IRI graph) {
        return List.of(
                new BasicNameValuePair("query", query),
                new BasicNameValuePair("default-graph-uri", graph.stringValue()));
    }

    /** Closing the response drops the connection if it was not read to its end, which tells the store to stop. */
    private void post(URI endpoint, List<NameValuePair> form, String accept, Duration time, Body body)
            throws IOException {
        HttpPost request = new HttpPost(endpoint);
        request.setEntity(new UrlEncodedFormEntity(form, StandardCharsets.UTF_8));
        request.setHeader("Accept", accept);
        request.setConfig(RequestConfig.custom()
                .setConnectTimeout(CONNECT_MILLIS)
                .setConnectionRequestTimeout(CONNECT_MILLIS)
                .setSocketTimeout((int) Math.min(Integer.MAX_VALUE, time.toMillis()))
                .build());
        try (CloseableHttpResponse response = http.execute(request)) {
            check(endpoint, response);
            if (response.getEntity() != null) {
                body.read(CloseShieldInputStream.wrap(response.getEntity().getContent()));
                EntityUtils.consume(response.getEntity());
            }
        }
    }

    private static void check(URI endpoint, HttpResponse response) throws IOException {
        if (response.getStatusLine().getStatusCode() / 100 != 2) {
            byte[] start = response.getEntity() == null
                    ? new byte[0]
                    : response.getEntity().getContent().readNBytes(QUOTED_BYTES);
            String reason = new String(start, StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
            if (response.getStatusLine().getStatusCode() == HttpStatus.SC_BAD_REQUEST
                    || REQUEST_AT_FAULT.matcher(reason).lookingAt()) {
                throw new StoreRefusalException(endpoint, reason, false);
            }
            throw new IOException(endpoint + " answered " + response.getStatusLine() + ": " + reason);
        }
        if (response.containsHeader(CUT_AT_ROWS)) {
            throw new StoreRefusalException(endpoint, "the answer has more rows than its limit", true);
        }
        if (response.containsHeader(CUT_AT_TIME)) {
            throw new IOException(endpoint + " cut its answer short at a limit of its own");
        }
    }

    @Override
    public void close() throws IOException {
        http.close();
    }
}
