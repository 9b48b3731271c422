using UrduSegmenter;

Console.WriteLine(string.Join(' ', Segmenter.Default.Words(args[0])));
