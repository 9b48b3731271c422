using System.Text;

namespace UrduSegmenter.Transliteration.Engine.Lines;

/// <summary>Combines independent choices, one for each stretch of a line, into the line's best candidates.</summary>
internal static class LineCandidates
{
    /// <summary>Takes time linear in the line's length for a given count.</summary>
    /// <param name="slots">For each stretch, its candidates: at least one, best first.</param>
    /// <param name="count">The most lines to return.</param>
    public static List<Candidate> Combine(IReadOnlyList<IReadOnlyList<Candidate>> slots, int count)
    {
        // A line is held as its departures from the best line, so extending it copies nothing.
        List<Departure?> lines = [null];
        double bestCost = 0;
        for (int slot = 0; slot < slots.Count; slot++)
        {
            bestCost += slots[slot][0].Cost;
            if (count > 1 && slots[slot].Count > 1)
            {
                lines = Extend(lines, slot, slots[slot], count);
            }
        }

        return [.. lines.Select(line => new Candidate(Spell(slots, line), bestCost + Extra(line)))
            .DistinctBy(c => c.Text)];
    }

    private static List<Departure?> Extend(
        List<Departure?> lines, int slot, IReadOnlyList<Candidate> choices, int count)
    {
        var extended = new List<Departure?>();
        var queue = new PriorityQueue<(int Line, int Choice), (double, int, int)>();
        Offer(0, 0);
        while (extended.Count < count
            && queue.TryDequeue(out (int Line, int Choice) next, out (double Extra, int, int) priority))
        {
            Departure? line = lines[next.Line];
            extended.Add(next.Choice == 0 ? line : new Departure(slot, next.Choice, priority.Extra, line));
            Offer(next.Line, next.Choice + 1);
            if (next.Choice == 0)
            {
                Offer(next.Line + 1, 0);
            }
        }

        return extended;

        void Offer(int line, int choice)
        {
            if (line < lines.Count && choice < choices.Count)
            {
                double extra = Extra(lines[line]) + (choices[choice].Cost - choices[0].Cost);
                queue.Enqueue((line, choice), (extra, line, choice));
            }
        }
    }

    private static double Extra(Departure? line) => line?.Extra ?? 0;

    private static string Spell(IReadOnlyList<IReadOnlyList<Candidate>> slots, Departure? line)
    {
        int[] choices = new int[slots.Count];
        for (; line is not null; line = line.Earlier)
        {
            choices[line.Slot] = line.Choice;
        }

        var text = new StringBuilder();
        for (int slot = 0; slot < slots.Count; slot++)
        {
            text.Append(slots[slot][choices[slot]].Text);
        }

        return text.ToString();
    }

    private sealed record Departure(int Slot, int Choice, double Extra, Departure? Earlier);
}
