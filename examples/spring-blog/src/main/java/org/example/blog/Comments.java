package org.example.blog;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Annotation;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Renewal;
import dev.pullquote.core.Renewer;
import dev.pullquote.core.Resolution;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.HtmlUtils;

/** Readers' comments on passages, each stored as a W3C annotation. */
@NullMarked
@RestController
class Comments {
  private final JdbcClient database;
  private final Pullquote pullquote;

  /** What the page sends. */
  record Draft(List<Locator> selectors, String comment) {}

  /** Its state is "current", "changed" or "orphaned". */
  record Comment(String id, Annotation annotation, String state) {}

  Comments(JdbcClient database, Pullquote pullquote) {
    this.database = database;
    this.pullquote = pullquote;
  }

  @GetMapping("/posts/{name}/comments")
  List<Comment> on(@PathVariable String name) {
    return database
        .sql("select id, annotation, state from comment where post = ? order by made")
        .param(name)
        .query(
            (row, number) ->
                new Comment(
                    row.getString(1),
                    Annotations.read(row.getString(2)).list().get(0),
                    row.getString(3)))
        .list();
  }

  @PostMapping("/posts/{name}/comments")
  Annotation add(@PathVariable String name, @RequestBody Draft draft) {
    String id = "urn:uuid:" + UUID.randomUUID();
    // A position counts the whole page's text, and the post's is all that is renewed against.
    List<Locator> quotes = draft.selectors().stream().filter(each -> each.has("exact")).toList();
    Annotation annotation = Annotation.of(id, addressOf(name), quotes).withComment(draft.comment());
    database
        .sql("insert into comment (id, post, annotation, state) values (?, ?, ?, 'current')")
        .params(id, name, annotation.write())
        .update();
    return annotation;
  }

  /** A comment whose passage is gone keeps its selectors, since the words may come back. */
  void renew(String name, Posts.Post post) {
    String html =
        "<h1>"
            + HtmlUtils.htmlEscape(post.title())
            + "</h1>\n<p>"
            + HtmlUtils.htmlEscape(post.text());
    Page page = pullquote.read(Source.html(html).withUrl(addressOf(name)));
    Renewer renewer = new Renewer(pullquote, page);
    for (Comment comment : on(name)) {
      Renewal renewal = renewer.renew(comment.annotation());
      database
          .sql("update comment set annotation = ?, state = ? where id = ?")
          .params(renewal.annotation().write(), stateOf(renewal), comment.id())
          .update();
    }
  }

  private static String stateOf(Renewal renewal) {
    List<Resolution> found = renewal.anchoring().results();
    if (found.isEmpty() || found.get(0).span().isEmpty()) {
      return "orphaned";
    }
    boolean wasChanged = renewal.annotation().write().contains("\"originalExact\"");
    return wasChanged || !renewal.changes().isEmpty() ? "changed" : "current";
  }

  private static String addressOf(String name) {
    return "https://blog.example/posts/" + name;
  }
}
