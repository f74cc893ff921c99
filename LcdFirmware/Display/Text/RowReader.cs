using System;

namespace LcdFirmware.Display
{
    /// <summary>Turns text into cells, one row at a time.</summary>
    /// <remarks>It looks at no more than a few characters for each cell, so the work is bounded however long or odd the text is.</remarks>
    internal sealed class RowReader
    {
        /// <summary>Where in the text the row after the last one read begins, or -1 if there is no more.</summary>
        public int Next;

        /// <summary>Whether that row goes on with the same line.</summary>
        public bool LineGoesOn;

        private const int TabWidth = 4;
        private const int MostMeasured = 256;
        private const int LongestCopy = 1024;
        private const char FirstEmoji = '\u2600';
        private const char Unknown = '\uFFFD';
        private const char VariationSelector = '\uFE0F';
        private const char Joiner = '\u200D';

        private readonly Charset _charset;

        // The characters that are their own codes in every ROM, the commoner ones first.
        private readonly char[] _plain = " 0123456789.:-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!\"#$%&'()*+,/;<=>?@[]^_`".ToCharArray();

        // Cells that are only counted. It grows to the longest text that was not plain.
        private char[] _measured;

        // A text is often measured and then drawn, and each test for plainness makes an object.
        private object _knownPlain;

        public RowReader(Charset charset) => _charset = charset;

        /// <summary>Counts the cells of the first line of a text, up to 256.</summary>
        public int Measure(string text)
        {
            int length = text == null ? 0 : text.Length;
            if (length == 0 || (length <= MostMeasured && text.Trim(_plain).Length == 0))
            {
                _knownPlain = text;
                return length;
            }

            int most = length < MostMeasured / TabWidth ? length * TabWidth : MostMeasured;
            if (_measured == null || _measured.Length < most)
            {
                _measured = new char[most];
            }

            return Read(text, 0, _measured, most, Wrapping.Character);
        }

        /// <summary>Fills up to <paramref name="width"/> cells from the text at <paramref name="from"/>, and returns how many.</summary>
        public int Read(string text, int from, char[] cells, int width, Wrapping wrap)
        {
            Next = -1;
            LineGoesOn = false;
            if (text is null || from < 0)
            {
                return 0;
            }

            // The usual case needs no managed loop: Trim is native, and leaves nothing of a text that is all plain.
            int end = text.Length - from;
            bool words = wrap == Wrapping.Word;
            if (end <= width && from == 0 && !words && ((object)text == _knownPlain || text.Trim(_plain).Length == 0))
            {
                Array.Copy(text.ToCharArray(), 0, cells, 0, end);
                return end;
            }

            // On the board each use of the indexer scans the whole string, so take a window. One that is cut short has a
            // character to spare, for the second half of a surrogate pair or of CR LF.
            int limit = width * 4 + 32;
            bool cut = end > limit;
            char[] chars = text.ToCharArray(from, cut ? (end = limit) + 1 : end);

            char firstPlain = words ? '.' : ' ';
            int count = 0;
            int at = 0;

            // The last character shown, which a combining mark can still change.
            char last = '\0';
            int lastAt = 0;
            int lastCount = 0;
            bool joined = false;

            // For word wrap: the cells up to the last that is not a space, and the last place to break.
            int ink = 0;
            int breakAt = 0;
            int breakCount = 0;

            while (at < end)
            {
                int start = at;
                char c = chars[at];
                if (c >= firstPlain && c <= 'z' && c != '\\' && count < width)
                {
                    // A run of plain characters is copied as it is.
                    int stop = at + width - count;
                    if (stop > end)
                    {
                        stop = end;
                    }

                    while (++at < stop && (c = chars[at]) >= firstPlain && c <= 'z' && c != '\\')
                    {
                    }

                    Array.Copy(chars, start, cells, count, at - start);
                    ink = count += at - start;
                    last = chars[lastAt = at - 1];
                    lastCount = count - 1;
                    joined = false;
                    continue;
                }

                at++;
                bool joins = false;
                if (c >> 10 == 0xD800 >> 10 && at < chars.Length && chars[at] >> 10 == 0xDC00 >> 10)
                {
                    // Skin tones and tags belong to the emoji before them, and two regional letters make one flag.
                    int point = ((c & 0x3FF) << 10 | (chars[at++] & 0x3FF)) + 0x10000;
                    joins = point >= 0x1F1E6 && point <= 0x1F1FF;
                    c = point == 0x1F514 ? '⍾' : point >> 16 == 0xE || (point >= 0x1F3FB && point <= 0x1F3FF) ? VariationSelector : Unknown;
                }

                char cell = _charset.Classify(c);
                if (c >= Alphabets.First && (c < Alphabets.FirstCyrillic || c >= '₀'))
                {
                    cell = _charset.InContext(last, c, at < chars.Length ? chars[at] : ' ', cell);
                }

                if (cell >= Charset.FirstCell && c < FirstEmoji && c != '-' && count < width)
                {
                    // The short way, for alphabets other than ASCII.
                    cells[lastCount = count] = cell;
                    ink = ++count;
                    last = c;
                    lastAt = start;
                    joined = false;
                    continue;
                }

                if (cell == Charset.Invisible)
                {
                    joined = c == Joiner && last >= FirstEmoji;
                    if (last == '\0' || (c = _charset.Compose(last, c)) == '\0')
                    {
                        // A mark that we cannot add is left off, and so are those after it.
                        last = last < FirstEmoji ? '\0' : last;
                        continue;
                    }

                    start = lastAt;
                    count = lastCount;
                    cell = _charset.Classify(c);
                }
                else if (joined && c >= FirstEmoji)
                {
                    joined = false;
                    continue;
                }

                joined = joins;
                if (cell == Charset.End || cell == Charset.LineBreak)
                {
                    // NUL ends a string on the board, so it does so everywhere.
                    if (cell == Charset.LineBreak)
                    {
                        Next = from + (c == '\r' && at < chars.Length && chars[at] == '\n' ? at + 1 : at);
                    }

                    return words ? ink : count;
                }

                bool blank = cell == Charset.Space || cell == Charset.Tab;
                if (count + (cell == Charset.TwoCells ? 2 : 1) > width && !(blank && words))
                {
                    if (wrap == Wrapping.None)
                    {
                        width = count;
                        last = '\0';
                        continue;
                    }

                    LineGoesOn = true;
                    Next = from + (breakCount > 0 ? breakAt : start);
                    return breakCount > 0 ? breakCount : count;
                }

                lastAt = start;
                lastCount = count;
                if (blank)
                {
                    int stop = cell == Charset.Tab ? count + TabWidth - count % TabWidth : count + 1;
                    while (count < stop && count < width)
                    {
                        cells[count++] = ' ';
                    }
                }
                else
                {
                    if (cell == Charset.TwoCells)
                    {
                        int pair = _charset.Spell(c);
                        cells[count++] = (char)(pair >> 16);
                        cell = (char)pair;
                    }

                    cells[count++] = cell;
                    ink = count;
                }

                // Only a hyphen inside a word: a minus stays with its number, and a date stays whole.
                if (words && (blank || (c == '-' && last != '\0' && at < chars.Length && chars[at] >= 'A')))
                {
                    breakAt = at;
                    breakCount = ink;
                }

                last = blank ? '\0' : c;
            }

            if (cut && wrap == Wrapping.None)
            {
                Next = FindNextLine(text, from + at);
            }
            else if (cut)
            {
                LineGoesOn = true;
                Next = from + at;
            }

            return words ? ink : count;
        }

        // Skips the rest of a very long line with native searches.
        private static int FindNextLine(string text, int from)
        {
            int at = text.IndexOf('\n', from);
            if (at >= 0)
            {
                return at + 1;
            }

            // The board's search of a string gives up at a surrogate pair. Its search of an array does not, but needs a copy.
            int length = text.Length - from;
            at = Array.IndexOf(text.ToCharArray(from, length < LongestCopy ? length : LongestCopy), '\n');
            return at < 0 ? -1 : from + at + 1;
        }
    }
}
