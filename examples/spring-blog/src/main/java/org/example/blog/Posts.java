package org.example.blog;

import dev.pullquote.web.WebHandler;
import java.security.Principal;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

/** Renders and edits the posts. */
@NullMarked
@Controller
class Posts {
  private final JdbcClient database;
  private final Comments comments;
  private final WebHandler pullquote;

  /** What the template shows. */
  public record Post(String title, String text) {}

  Posts(JdbcClient database, Comments comments, WebHandler pullquote) {
    this.database = database;
    this.comments = comments;
    this.pullquote = pullquote;
  }

  @GetMapping("/")
  String home() {
    return "redirect:/posts/tides";
  }

  @GetMapping("/posts/{name}")
  String post(@PathVariable String name, @Nullable Principal reader, Model model) {
    model.addAttribute("name", name);
    model.addAttribute("isMember", reader != null);
    model.addAttribute("post", named(name));
    return "post";
  }

  @PostMapping("/posts/{name}/edit")
  @Transactional
  String edit(@PathVariable String name, @RequestParam String text) {
    database.sql("update post set text = ? where name = ?").params(text, name).update();
    comments.renew(name, named(name));
    pullquote.evict("/posts/" + name);
    return "redirect:/posts/{name}";
  }

  /** It is under the public paths, but Pullquote cannot read it, since a stranger cannot. */
  @GetMapping("/posts/members/plans")
  String plans(Model model) {
    model.addAttribute("post", new Post("Plans", "Next spring we sail to the outer islands."));
    return "post";
  }

  private Post named(String name) {
    return database
        .sql("select title, text from post where name = ?")
        .param(name)
        .query(Post.class)
        .optional()
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
  }
}
