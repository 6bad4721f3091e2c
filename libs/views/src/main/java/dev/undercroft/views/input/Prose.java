package dev.undercroft.views.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words around a choice say of it: that it is meant, only mentioned, or taken back. */
final class Prose {
  /** How much of the text next to an answer is taken for its sentence. */
  private static final int REACH = 300;

  private static final String NOT =
      "(?:\\b(?:not|never|cannot|avoid|instead of|rather than)|n['’]t)";
  private static final Pattern SENTENCE_END =
      pattern("(?<=[.!?])(?<!\\d\\.|e\\.g\\.)\\s++|(?<=。)|\\n\\s*+");
  private static final Pattern CONCLUSION =
      pattern(
          "(?:[,;—]| -) ?(?:and )?(?:so|therefore|thus|hence)\\b,?| so(?= I\\b)|[;—](?= ?(?:I|let)\\b)");
  private static final Pattern GROUNDS =
      pattern("^(?:since|because|as|given|with)\\b.{0,200}, (?=I\\b|let)");
  private static final Pattern CONTRAST = pattern("\\bbut\\b");

  /** A sentence that opens so is about another time, or about what may be. */
  private static final Pattern SUPPOSING =
      pattern(
          "(?:^\\W{0,9}|, )(?:if|unless|when|whenever|once|suppose|should|had|in case|maybe|perhaps"
              + "|otherwise|alternatively|or|later|earlier|afterwards|after that|normally|usually"
              + "|(?:on |my |the ){0,2}(?:last|previous|next(?= t(?:urn|ime))))\\b");

  private static final Pattern MENTIONING =
      pattern(
          "\\b(?:examples?|e\\.g|for instance|such as|template|(?<!\\bin \\w{1,12} |required |requested )format"
              + "|previous(?:ly)?|last (?:turn|time)|sent|tried|played|said|says|reads|asked|draft"
              + "|tempt\\w++|considered|alternatives?|options|choices|available|possible \\w++|candidates?"
              + "|(?:one|an|another|other) (?:option|idea)|option \\w\\b|worst|bad|wrong|mistake"
              + "|I (?:did|chose|went)|so far|history|rejected|ruled out|things to avoid)\\b"
              + "|\\b(?:like|either|or|consider)\\W{0,9}$"
              + "|(?:"
              + NOT
              + "|\\b(?:could|might|may|would have))"
              + "(?: (?:do|send|say|answer|reply|respond|output|choose|pick|play|use|try|go|want|going"
              + "|also|just|simply|be|to|with|this|that|these|the following)){0,5}\\W{0,9}$"
              + "|"
              + NOT
              + " \\w{1,12} (?:this|these|the following)\\b"
              + "|[❌✗✘🚫]|不要|不能|不选|别选|例如|比如|如果|例えば|もし|\\b(?:no elijas|ejemplo|exemple|beispiel|nicht)\\b|например");

  /** A clause in which the speaker chooses. */
  private static final Pattern CHOOSING =
      pattern(
          "(?:^|, )\\W{0,4}(?:(?:I|we)(?:['’]ll| will| shall|['’]m| am| choose| pick| select| go| play| answer)"
              + "|let['’]?s|here(?:['’]s| is) my|(?:my|the)(?: final| best| next)?"
              + " (?:answer|choice|pick|move|action|decision|option|best) is)\\b(?! not)[^,]{0,80}$");

  private static final Pattern EXPLAINING = pattern("^\\W{0,4}(?:since|because|to)\\b");
  private static final Pattern POINTING =
      pattern("(?::|\\b(?:do|say|send) this\\.|\\bfollowing\\.)$|^#");
  private static final Pattern RUNNING_ON =
      pattern(
          "\\b(?:as|about|of|in|with|than|was|were|is|be|answer|reply|say|send|reject|not|no)\\W{0,4}$");

  /** After an answer, these words make it the subject of a remark. */
  private static final Pattern REMARK =
      pattern(
          "^[ `*\"'$)]{0,9}+(?:\\?|[❌✗✘]|,? ?(?!(?:to|because|since|as|so|for|now|and|done)\\b"
              + "|is (?:my|the best|best)\\b)(?-i:[\\p{Ll}\\p{Lo}]))");

  private static final Pattern RETRACTION =
      pattern(
          "^\\W{0,4}(?:but|not|however|or|although|though|edit|update|(?-i:is|was|would))\\b"
              + "|(?:^|[.,;:!(—…-])\\W{0,4}(?:wait(?! (?:for|until)\\b)|no(?! \\w)|no wait|nope|nah|hm++"
              + "|oh|oops|hold on|hang on|stop|not(?: \\w++)?\\W{0,3}$|maybe|perhaps|unless"
              + "|non|nein|warte|espera|attends|mejor|нет|стоп)\\b"
              + "|\\b(?:actually|instead(?! of)|sorry|correction|revised?|second thoughts?|on reflection"
              + "|let me (?:think|check|double|verify|look|re\\w++)"
              + "|reconsider\\w*+|rethink|scratch|(?:strike|forget|make) that|never ?mind|disregard|cancel"
              + "|retract|ignore (?:that|this|the above|my)|(?:that|it) back|my mind|I meant?|kidding"
              + "|chang\\w{1,3} (?:my|that|it|to)|switch(?:ing)? to|would (?:say|send|answer)|an example"
              + "|was (?:my |the )?(?:last|previous)|I(?:['’]d| would) rather)\\b"
              + "|"
              + NOT
              + "(?: (?:do|send|play|work)(?: (?:that|this|it|so))?| sure| right)?\\W{0,3}$"
              + "|"
              + NOT
              + " (?:what I|my (?:answer|choice|move)|a good|possible|allowed)"
              + "|不对|不對|等等|算了|不行|改为|改成|改变|还是|やっぱり|やはり|いや|待って|訂正|아니");
  private static final Pattern FAULTING =
      pattern(
          "\\b(?:mistake|wrong|blocked|pointless|unwise|foolish|bad (?:idea|move|choice)"
              + "|too (?:risky|dangerous)|would (?:be bad|fail|get me|kill me))\\b");
  private static final Pattern PREFERENCE =
      pattern(
          "\\b(?:better|best|safer|wiser|smarter|prefer)\\b|^\\W{0,4}(?:let['’]?s|let us|I(?:['’]ll| will| should| choose))\\b");

  /** A sentence that explains the answer, or plans the turns after it, may name other choices. */
  private static final Pattern COMMENTARY =
      pattern(
          "^\\W{0,4}(?:this|that|it|because|reason\\w*+|thought|explanation|why|rationale|plan|then)\\b|"
              + NOT
              + "|\\b(?:no need|without|after\\w*+|next|later|before|if|once|can|could|then \\w++)\\b");

  private static final Pattern LIST_ENTRY = pattern("(?:[-*•+>]|\\d{1,3}[.)]|[a-z]\\)) ");

  private Prose() {}

  /** Those with a word or a sign in them. */
  static List<String> sentences(String text) {
    return SENTENCE_END
        .splitAsStream(text)
        .map(String::strip)
        .filter(
            sentence ->
                sentence.codePoints().anyMatch(c -> c > '~' || Character.isLetterOrDigit(c)))
        .toList();
  }

  /**
   * Whether the sentence that an answer stands in, or the line that introduces it, only quotes it.
   */
  static boolean quotes(String before, String after) {
    String near = before.substring(Math.max(0, before.length() - REACH));
    String line = near.substring(near.lastIndexOf('\n') + 1);
    return (line.startsWith(">") && !after.isBlank())
        || REMARK.matcher(after).lookingAt()
        || introducesAMention(near, after.startsWith(".") || after.startsWith(","));
  }

  /**
   * Whether the text leads up to something that is not being chosen.
   *
   * @param midSentence whether punctuation after that thing makes it a part of the sentence
   */
  static boolean introducesAMention(String before, boolean midSentence) {
    List<String> sentences = sentences(before.substring(Math.max(0, before.length() - REACH)));
    if (sentences.isEmpty()) {
      return false;
    }
    String leadIn = sentences.get(sentences.size() - 1).replaceAll("[*_`]", "");
    boolean sameLine = before.indexOf('\n', before.stripTrailing().length()) < 0;
    boolean heading = POINTING.matcher(leadIn).find();
    if (!heading && (!sameLine || isFinished(leadIn))) {
      return false;
    }
    String clause = afterLast(CONTRAST, afterLast(CONCLUSION, leadIn));
    if (SUPPOSING.matcher(clause).find()) {
      return true;
    }
    Matcher choosing = CHOOSING.matcher(clause);
    if (choosing.find()) {
      return MENTIONING.matcher(choosing.group()).find();
    }
    return (!heading && (midSentence || RUNNING_ON.matcher(clause).find()))
        || (MENTIONING.matcher(clause).find() && !EXPLAINING.matcher(clause).find());
  }

  static boolean isFinished(String sentence) {
    return ".!?。".indexOf(sentence.charAt(sentence.length() - 1)) >= 0;
  }

  static boolean retracts(String sentence) {
    return RETRACTION.matcher(sentence).find();
  }

  static boolean findsFault(String sentence) {
    return FAULTING.matcher(sentence).find();
  }

  static boolean prefers(String sentence) {
    return PREFERENCE.matcher(sentence).find();
  }

  static boolean isCommentary(String sentence) {
    return COMMENTARY.matcher(sentence).find();
  }

  /** What follows "so", or the grounds that a sentence opens with; else the whole sentence. */
  static String conclusion(String sentence) {
    return sentence.length() > REACH || SUPPOSING.matcher(sentence).find()
        ? sentence
        : afterLast(GROUNDS, afterLast(CONCLUSION, sentence)).strip();
  }

  static boolean isAListEntry(String sentence) {
    return LIST_ENTRY.matcher(sentence).lookingAt();
  }

  private static String afterLast(Pattern separator, String text) {
    int start = 0;
    for (Matcher found = separator.matcher(text); found.find(); ) {
      start = found.end();
    }
    return text.substring(start);
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile("(?iu)" + regex);
  }
}
