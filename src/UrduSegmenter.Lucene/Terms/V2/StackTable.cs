using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>What V2 has to do for a word.</summary>
[Flags]
internal enum StackSteps : byte
{
    /// <summary>The word has not been looked up.</summary>
    Unknown = 0,

    /// <summary>Every word has this step.</summary>
    Copy = 1,

    /// <summary>Every word but a stop word has this one, which is left out where a lemma is stacked.</summary>
    Repeat = 2,
    Stack = 4,
    Acronym = 8,
    Number = 16,
}

/// <summary>Keeps the steps and the stack of each of a model's words by its id, for all threads.</summary>
internal sealed class StackTable(int idCount)
{
    private static readonly ConditionalWeakTable<SegmenterModel, StackTable> Tables = [];

    private readonly StackSteps[] _steps = new StackSteps[idCount];
    private readonly WordStack?[] _stacks = new WordStack?[idCount];

    public static StackTable For(Segmenter segmenter) =>
        Tables.GetValue(CoreInternals.ModelOf(segmenter), model => new(CoreInternals.CountWordIds(model)));

    /// <summary>Works out the steps of a normalized word. Its stack is null where it could hold nothing.</summary>
    public static StackSteps Examine(ReadOnlySpan<char> word, bool hadArabicHeh, out WordStack? stack)
    {
        if (char.IsAsciiDigit(word[0]))
        {
            stack = null;
            return StackSteps.Copy | StackSteps.Repeat | StackSteps.Number;
        }

        stack = WordStack.Of(word, hadArabicHeh);
        return stack.Steps;
    }

    public StackSteps StepsOf(int word) => _steps[word];

    public WordStack StackOf(int word, ReadOnlySpan<char> text) => _stacks[word] ??= WordStack.Of(text);

    public void Remember(int word, StackSteps steps)
    {
        if (word is not (CoreInternals.UnknownWord or CoreInternals.EdgeWord))
        {
            _steps[word] = steps;
        }
    }
}
