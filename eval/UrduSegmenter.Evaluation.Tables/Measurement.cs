namespace UrduSegmenter.Evaluation.Tables;

/// <summary>One number, and what it counts.</summary>
internal sealed record Figure(string Name, double Value, string Meaning);

/// <summary>A measure's figures, and a short text for each error behind them.</summary>
internal sealed record Measurement(IReadOnlyList<Figure> Figures, IReadOnlyList<string> Errors)
{
    public double this[string name] => Figures.Single(figure => figure.Name == name).Value;
}
