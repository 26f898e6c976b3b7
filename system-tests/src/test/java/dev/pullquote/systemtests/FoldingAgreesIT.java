package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.text.Folding;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script and Java compare characters alike. */
class FoldingAgreesIT {
  private static final Map<String, String> TABLE =
      Map.of(
          "Йй", "йй", "Ħŧ", "ht", "٤٢۷", "427", "كتـاب", "كتاب", "น้ำ", "นา", "Straße", "strasse",
          "Éカ１", "eか1");

  @TempDir Path folder;

  @Test
  void bothFoldAsTheTableSays() throws Exception {
    List<String> texts = List.copyOf(TABLE.keySet());
    assertThat(byScript(texts))
        .isEqualTo(texts.stream().map(Folding::fold).toList())
        .isEqualTo(texts.stream().map(TABLE::get).toList());
  }

  @Test
  void bothFoldEveryLetterAndDigitAlike() throws Exception {
    List<String> letters =
        IntStream.range(0, 0x20000)
            .filter(Character::isLetterOrDigit)
            .mapToObj(Character::toString)
            .toList();
    List<?> folded = byScript(letters);
    assertThat(
            IntStream.range(0, letters.size())
                .filter(i -> !folded.get(i).equals(Folding.fold(letters.get(i))))
                .mapToObj(letters::get))
        .isEmpty();
  }

  private List<?> byScript(List<String> texts) throws Exception {
    Files.write(folder.resolve("texts"), texts);
    return Processes.run(
            folder,
            "node",
            "--no-warnings",
            "--input-type=module",
            "-e",
            """
            import { readFileSync } from "node:fs";
            const { fold } = await import(process.argv[1]);
            console.log(readFileSync("texts", "utf8").trimEnd().split("\\n").map(fold).join("\\n"));""",
            Processes.ROOT.resolve("web/script/src/links/folding.js").toUri().toString())
        .lines()
        .toList();
  }
}
