namespace LcdFirmware.LcdSim.Replay;

internal static class RecordingFile
{
    /// <summary>Opens a recording so that it can be read more than once. A pipe is copied to a temporary file, up to just past the limit.</summary>
    public static Stream Open(string path, long mostBytes)
    {
        if (!File.Exists(path))
        {
            throw new BadInputException($"{(Directory.Exists(path) ? $"'{path}' is a folder" : $"There is no file '{path}'")}: give a .vcd, .sr or .csv recording.");
        }

        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (file.CanSeek)
        {
            return file;
        }

        using (file)
        {
            var copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
            try
            {
                byte[] buffer = new byte[1 << 16];
                for (int count; copy.Position <= mostBytes && (count = file.Read(buffer)) > 0;)
                {
                    copy.Write(buffer, 0, count);
                }

                return copy;
            }
            catch (IOException)
            {
                copy.Dispose();
                throw;
            }
        }
    }
}
