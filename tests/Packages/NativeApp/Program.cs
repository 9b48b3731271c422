using UrduSegmenter;
using UrduSegmenter.Evaluation;

string words = string.Join(' ', Segmenter.Default.Words(args[0]));
var gold = SegmentedFile.Read(new StringReader(words), "gold");
Console.WriteLine($"{words} {Evaluator.Score(gold, gold).Words.F1}");
