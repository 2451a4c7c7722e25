package org.partita.web.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Compresses the documents that have an entity tag. Tomcat leaves those alone, because a strong tag stands for exact
 * bytes. So the compressed form gets a strong tag of its own, which is as good for {@code If-Match} as the plain one.
 */
@ControllerAdvice
final class Compression implements ResponseBodyAdvice<byte[]> {
    private static final int SMALLEST = 2_048;
    private static final Pattern GZIP = Pattern.compile("(?i)gzip(?!\\s*;\\s*q=0(?:\\.0*)?$)(?:\\s*;.*)?");

    private final List<MediaType> types;

    Compression(Environment settings) {
        types = MediaType.parseMediaTypes(settings.getRequiredProperty("server.compression.mime-types"));
    }

    @Override
    public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
        return converter == ByteArrayHttpMessageConverter.class;
    }

    @Override
    public byte @Nullable [] beforeBodyWrite(
            byte @Nullable [] body,
            MethodParameter returned,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        HttpServletResponse answer = ((ServletServerHttpResponse) response).getServletResponse();
        // Spring has moved the tag there if this is a GET or HEAD that it checked for a 304.
        String tag = answer.getHeader(HttpHeaders.ETAG);
        if (body == null
                || body.length < SMALLEST
                || tag == null
                || types.stream().noneMatch(known -> known.includes(type))) {
            return body;
        }
        answer.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        if (request.getHeaders().getValuesAsList(HttpHeaders.ACCEPT_ENCODING).stream()
                .noneMatch(GZIP.asMatchPredicate())) {
            return body;
        }
        String compressedTag = tag.substring(0, tag.length() - 1) + "-gzip\"";
        answer.setHeader(HttpHeaders.ETAG, compressedTag);
        if (request.getHeaders().getOrEmpty(HttpHeaders.IF_NONE_MATCH).stream()
                .anyMatch(held -> held.contains(compressedTag))) {
            response.setStatusCode(HttpStatus.NOT_MODIFIED);
            return null;
        }
        answer.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        return gzip(body);
    }

    private static byte[] gzip(byte[] body) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(compressed)) {
            out.write(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }
}
