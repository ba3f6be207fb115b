namespace Inseq.Reports;

/// <summary>Aligned plain text.</summary>
internal static class TextLayout
{
    extension(TextWriter text)
    {
        public void Lines(IEnumerable<string> lines)
        {
            foreach (string line in lines)
                text.WriteLine(line);
        }

        public void Block(string heading, IEnumerable<string> lines) =>
            text.Lines(lines.Select(line => "  " + line).Prepend(heading));

        /// <summary>A column of numbers, with or without a heading, is aligned on the right.</summary>
        public void Table(IEnumerable<string[]> table)
        {
            string[][] rows = [.. table];
            (int Width, bool IsNumeric)[] columns =
            [
                .. Enumerable
                    .Range(0, rows.FirstOrDefault()?.Length ?? 0)
                    .Select(i =>
                        (
                            rows.Max(row => row[i].Length),
                            rows.Skip(1).All(row => row[i].All(c => char.IsAsciiDigit(c) || c == '.'))
                        )
                    ),
            ];
            text.Lines(
                rows.Select(row =>
                    string.Concat(
                            row.Zip(columns, (cell, column) =>
                                "  " + (column.IsNumeric ? cell.PadLeft(column.Width) : cell.PadRight(column.Width))
                            )
                        )
                        .TrimEnd()
                )
            );
        }
    }
}
