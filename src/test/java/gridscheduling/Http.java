package gridscheduling;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A client for a server that the tests started on loopback. */
public record Http(String base) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public HttpResponse<String> get(String address, String... headers) {
        return send(request(address, headers));
    }

    public HttpResponse<String> post(String address, String form, String... headers) {
        return send(request(address, headers)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    public HttpResponse<String> upload(String address, String field, String content) {
        String body = "--edge\r\nContent-Disposition: form-data; name=\"" + field + "\"; filename=\"f.csv\"\r\n\r\n"
                + content + "\r\n--edge--\r\n";
        return multipart(address, body);
    }

    /** @param body its parts set apart by "edge" */
    public HttpResponse<String> multipart(String address, String body) {
        return send(request(address)
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    public JsonNode json(String address) {
        HttpResponse<String> response = get(address);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Vectors.json(response.body());
    }

    /** The exact value that a page carries under a test id. */
    public static String value(String html, String testId) {
        Matcher matcher = Pattern.compile("data-testid=\"" + testId + "\" data-value=\"([^\"]*)\"")
                .matcher(html);
        assertThat(matcher.find()).as("the page has " + testId).isTrue();
        return matcher.group(1);
    }

    private HttpRequest.Builder request(String address, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + address)).timeout(Duration.ofMinutes(3));
        return headers.length == 0 ? request : request.headers(headers);
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
