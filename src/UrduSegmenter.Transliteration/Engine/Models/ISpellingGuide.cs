namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>An automaton that limits what a <see cref="PairDecoder"/> may write. It starts in state 0.</summary>
internal interface ISpellingGuide
{
    /// <summary>The state after a letter, or -1 where the letter cannot follow.</summary>
    int Step(int state, char letter);

    bool Accepts(int state);

    /// <summary>How unpromising a state is, in nats. It steers the search and is no part of a result's cost.</summary>
    float Lookahead(int state);
}
