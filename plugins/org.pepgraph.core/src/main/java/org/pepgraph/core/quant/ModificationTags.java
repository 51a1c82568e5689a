package org.pepgraph.core.quant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.peptides.PeptideNotation;

/**
 * How one table writes modifications: in brackets, as masses, or as lower-case words; before or
 * after their residue. Tags are compared as whole text, never as patterns.
 */
public final class ModificationTags {
  private static final Pattern LOWER_CASE = Pattern.compile("[a-z]+");
  private static final Pattern MASS = Pattern.compile("[+-]\\d++(?:\\.\\d++)?");
  private static final Set<String> FREE_TERMINI = Set.of("", "n", "H-", "NH2-");

  /** Where a tag stands, seen from the residue that it modifies. */
  public enum Side {
    /** The side on which each tag meets fewer kinds of residue; before, if that is a tie. */
    AUTO,
    BEFORE,
    AFTER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A modification at a residue of a peptide, counted from 1. */
  public record Site(int position, String name) {}

  /**
   * A tag as written.
   *
   * @param residues how many stand before it
   * @param fixed whether it belongs to the residue before it whatever the side
   */
  private record Tag(String name, int residues, boolean fixed) {}

  private final boolean lowerCaseWords;
  private final Side side;

  /** Learns the style from all peptides of a table, as {@link PeptideNotation#form} gives them. */
  public ModificationTags(Collection<String> forms, Side side) {
    lowerCaseWords = hasLowerCaseWords(forms);
    this.side = side == Side.AUTO ? likelierSide(forms) : side;
  }

  /** Some programs write a modified residue in lower case, but then single letters occur. */
  private static boolean hasLowerCaseWords(Collection<String> forms) {
    boolean found = false;
    for (String form : forms) {
      if (PeptideNotation.isBare(form)) {
        continue;
      }
      if (form.indexOf('(') >= 0 || form.indexOf('[') >= 0 || form.indexOf('<') >= 0) {
        return false;
      }
      for (Matcher run = LOWER_CASE.matcher(form); run.find(); found = true) {
        if (run.group().length() == 1 || run.group().length() == form.length()) {
          return false;
        }
      }
    }
    return found;
  }

  private Side likelierSide(Collection<String> forms) {
    Set<String> following = new HashSet<>();
    Set<String> preceding = new HashSet<>();
    for (String form : forms) {
      String sequence = PeptideNotation.isBare(form) ? null : sequence(form);
      if (sequence == null) {
        continue;
      }
      for (Tag tag : tags(form)) {
        if (!tag.fixed() && tag.residues() > 0 && tag.residues() < sequence.length()) {
          following.add(sequence.charAt(tag.residues()) + tag.name());
          preceding.add(sequence.charAt(tag.residues() - 1) + tag.name());
        }
      }
    }
    return preceding.size() < following.size() ? Side.AFTER : Side.BEFORE;
  }

  /** The bare residues, or null if the text is not a peptide. */
  public @Nullable String sequence(String form) {
    return PeptideNotation.bare(lowerCaseWords ? LOWER_CASE.matcher(form).replaceAll("") : form);
  }

  /** The modifications of a peptide. Those of a terminus are put on its first or last residue. */
  public List<Site> sites(String form) {
    String sequence = PeptideNotation.isBare(form) ? null : sequence(form);
    if (sequence == null) {
      return List.of();
    }
    List<Site> sites = new ArrayList<>();
    for (Tag tag : tags(form)) {
      int position = tag.residues() + (side == Side.BEFORE && !tag.fixed() ? 1 : 0);
      sites.add(new Site(Math.max(1, Math.min(sequence.length(), position)), tag.name()));
    }
    return sites;
  }

  private List<Tag> tags(String form) {
    List<Tag> tags = new ArrayList<>();
    boolean mixedCase = !form.equals(form.toLowerCase(Locale.ROOT));
    int residues = 0;
    int i = PeptideNotation.afterTerminus(form);
    if (!FREE_TERMINI.contains(form.substring(0, i))) {
      tags.add(new Tag(form.substring(0, i - 1), 0, true));
    }
    while (i < form.length()) {
      char c = form.charAt(i);
      int end = i + 1;
      Matcher word = (c >= 'a' && c <= 'z' ? LOWER_CASE : MASS).matcher(form);
      boolean isWord = word.region(i, form.length()).lookingAt();
      if (PeptideNotation.opens(c)) {
        end = Math.max(end, PeptideNotation.closing(form, i));
        tags.add(new Tag(form.substring(i + 1, Math.max(i + 1, end - 1)), residues, false));
      } else if (isWord && (lowerCaseWords || !Character.isLetter(c))) {
        end = word.end();
        tags.add(new Tag(word.group(), residues, false));
      } else if (PeptideNotation.isOxidation(form, i)) {
        end++;
        tags.add(new Tag("ox", residues, false));
      } else if (Character.isLetter(c) && !PeptideNotation.isCTerminus(form, i)) {
        residues++;
        if (isWord && mixedCase) {
          tags.add(new Tag(String.valueOf(c), residues, true));
        }
      } else if ("*#@^~$".indexOf(c) >= 0) {
        tags.add(new Tag(String.valueOf(c), residues, true));
      }
      i = end;
    }
    return tags;
  }
}
