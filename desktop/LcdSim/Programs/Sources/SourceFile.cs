using System.Text;
using System.Text.Unicode;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>Decodes a source as the compiler does: by its byte-order mark, or as UTF-8, or failing that by a code page.</summary>
internal static class SourceFile
{
    private const int Western = 1252;

    public static string Read(string path, int? codePage, BuildLog log)
    {
        byte[] bytes = File.ReadAllBytes(path);
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.Latin1, detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd();
        string shown = ProgramFiles.Shown(path);
        if (text.Contains('\0'))
        {
            log.Error($"{shown}(1)", "this is not text, or it is UTF-16 without a byte-order mark; save it as UTF-8");
            return "";
        }

        bool isUtf8 = reader.CurrentEncoding.CodePage == Encoding.UTF8.CodePage;
        if (!isUtf8 && reader.CurrentEncoding.CodePage != Encoding.Latin1.CodePage)
        {
            return text;
        }

        if (!isUtf8 && codePage is { } page && CodePagesEncodingProvider.Instance.GetEncoding(page) is { } named)
        {
            return named.GetString(bytes);
        }

        Utf8.ToUtf16(bytes, new char[bytes.Length], out int valid, out _, replaceInvalidSequences: false);
        if (valid == bytes.Length)
        {
            return isUtf8 ? text : Encoding.UTF8.GetString(bytes);
        }

        // Code page 0 is the system's own on Windows, and unknown elsewhere.
        Encoding guess = CodePagesEncodingProvider.Instance.GetEncoding(0) ?? CodePagesEncodingProvider.Instance.GetEncoding(Western)!;
        string place = $"{shown}({bytes.AsSpan(0, valid).Count((byte)'\n') + 1})";
        if (isUtf8 || codePage == Encoding.UTF8.CodePage)
        {
            log.Warn(place, $"this is not UTF-8, although {(isUtf8 ? "its byte-order mark" : "the project's CodePage")} says so, and letters are lost; save the file as UTF-8");
            return isUtf8 ? text : Encoding.UTF8.GetString(bytes);
        }

        log.Warn(place, $"this is not UTF-8, so its letters depend on the PC that compiles it; lcdsim read it as {guess.WebName}. Save the file as UTF-8");
        return guess.GetString(bytes);
    }
}
