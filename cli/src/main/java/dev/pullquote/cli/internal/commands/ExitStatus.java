package dev.pullquote.cli.internal.commands;

/** What the process ends with. */
public final class ExitStatus {
  public static final int FOUND = 0;
  public static final int NOT_FOUND = 1;
  public static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
