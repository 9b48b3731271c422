namespace UrduSegmenter.Text;

/// <summary>
/// Names for the characters of Urdu's script, since right-to-left literals scramble a line of code.
/// <see cref="Letters"/> has the dense codes that the segmenter's models use for the letters.
/// </summary>
internal static class UrduChars
{
    // The letters of normalized text, in dictionary order. A doubled consonant in a name marks a retroflex.
    public const char Alef = '\u0627';
    public const char AlefMadda = '\u0622';
    public const char Be = '\u0628';
    public const char Pe = '\u067E';
    public const char Te = '\u062A';
    public const char Tte = '\u0679';
    public const char Se = '\u062B';
    public const char Jeem = '\u062C';
    public const char Che = '\u0686';
    public const char BariHe = '\u062D';
    public const char Khe = '\u062E';
    public const char Dal = '\u062F';
    public const char Ddal = '\u0688';
    public const char Zal = '\u0630';
    public const char Re = '\u0631';
    public const char Rre = '\u0691';
    public const char Ze = '\u0632';
    public const char Zhe = '\u0698';
    public const char Seen = '\u0633';
    public const char Sheen = '\u0634';
    public const char Sad = '\u0635';
    public const char Zad = '\u0636';
    public const char Toe = '\u0637';
    public const char Zoe = '\u0638';
    public const char Ain = '\u0639';
    public const char Ghain = '\u063A';
    public const char Fe = '\u0641';
    public const char Qaf = '\u0642';
    public const char Kaf = '\u06A9';
    public const char Gaf = '\u06AF';
    public const char Lam = '\u0644';
    public const char Meem = '\u0645';
    public const char Noon = '\u0646';
    public const char NoonGhunna = '\u06BA';
    public const char Waw = '\u0648';
    public const char WawHamza = '\u0624';
    public const char Heh = '\u06C1';
    public const char TehMarbuta = '\u06C3';
    public const char DoChashmiHeh = '\u06BE';
    public const char Hamza = '\u0621';
    public const char Ye = '\u06CC';
    public const char YeHamza = '\u0626';
    public const char BariYe = '\u06D2';

    // Letters that normalizing replaces. Persian keeps the Arabic heh.
    public const char AlefHamza = '\u0623';
    public const char ArabicHeh = '\u0647';
    public const char HehHamza = '\u06C2';
    public const char BariYeHamza = '\u06D3';

    // Marks that sit on a letter.
    public const char Tanween = '\u064B';
    public const char Zabar = '\u064E';
    public const char Pesh = '\u064F';
    public const char Zer = '\u0650';
    public const char Tashdid = '\u0651';
    public const char Jazm = '\u0652';
    public const char Madda = '\u0653';
    public const char HamzaAbove = '\u0654';
    public const char KhariZabar = '\u0670';

    // Punctuation, and the signs in numbers.
    public const char FullStop = '\u06D4';
    public const char Comma = '\u060C';
    public const char Semicolon = '\u061B';
    public const char QuestionMark = '\u061F';
    public const char PercentSign = '\u066A';
    public const char DecimalPoint = '\u066B';
    public const char ThousandsSeparator = '\u066C';
    public const char DateSeparator = '\u060D';
    public const char YearSign = '\u0601';

    // Characters that only shape or space the text.
    public const char Tatweel = '\u0640';
    public const char ZeroWidthSpace = '\u200B';
    public const char Zwnj = '\u200C';
    public const char Zwj = '\u200D';
}
