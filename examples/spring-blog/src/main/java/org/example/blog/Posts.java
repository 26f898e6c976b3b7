package org.example.blog;

import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.server.ResponseStatusException;

/** Renders the posts. */
@NullMarked
@Controller
class Posts {
  private static final Map<String, Post> PUBLIC =
      Map.of(
          "tides",
          new Post(
              "Tides",
              "The sea comes in twice a day, and never at the same hour. Select some words to share them."));

  /** What the template shows. */
  public record Post(String title, String text) {}

  @GetMapping("/")
  String home() {
    return "redirect:/posts/tides";
  }

  @GetMapping("/posts/{name}")
  String post(@PathVariable String name, Model model) {
    if (!PUBLIC.containsKey(name)) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    }
    model.addAttribute("post", PUBLIC.get(name));
    return "post";
  }

  /** It is under the public paths, but Pullquote cannot read it, since a stranger cannot. */
  @GetMapping("/posts/members/plans")
  String plans(Model model) {
    model.addAttribute("post", new Post("Plans", "Next spring we sail to the outer islands."));
    return "post";
  }
}
