using System.Text;

namespace UrduSegmenter.Text;

/// <summary>Measures one emoji with its modifiers, joiners and tags.</summary>
internal static class Emoji
{
    private const char TextStyle = '\uFE0E';
    private const char EmojiStyle = '\uFE0F';
    private const char Keycap = '\u20E3';

    /// <summary>The length of the emoji at the start of a chunk; 0 where there is none.</summary>
    public static int Length(Chunk chunk)
    {
        Rune first = chunk.RuneAt(0);
        int length = first.Utf16SequenceLength;
        if (!IsPictograph(first) && chunk[length] is not (EmojiStyle or Keycap))
        {
            return 0;
        }

        if (IsFlagLetter(first) && IsFlagLetter(chunk.RuneAt(length)))
        {
            length += 2;
        }

        while (true)
        {
            Rune next = chunk.RuneAt(length);
            bool joined = chunk[length - 1] == UrduChars.Zwj && IsPictograph(next);
            bool skinToneOrTag = next.Value is (>= 0x1F3FB and <= 0x1F3FF) or (>= 0xE0020 and <= 0xE007F);
            if (!joined && !skinToneOrTag && next.Value is not (UrduChars.Zwj or EmojiStyle or TextStyle or Keycap))
            {
                return length;
            }

            length += next.Utf16SequenceLength;
        }
    }

    private static bool IsFlagLetter(Rune rune) => rune.Value is >= 0x1F1E6 and <= 0x1F1FF;

    private static bool IsPictograph(Rune rune) => rune.Value
        is (>= 0x1F000 and <= 0x1FAFF) or (>= 0x2600 and <= 0x27BF) or (>= 0x2B05 and <= 0x2B55)
        or (>= 0x23E9 and <= 0x23FA) or 0x231A or 0x231B or 0x2194 or 0x2195;
}
