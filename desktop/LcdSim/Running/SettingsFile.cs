using System.Text.Json;
using LcdFirmware.Display;
using LcdFirmware.Simulator;
using LcdFirmware.StandIns;
using File = System.IO.File;

namespace LcdFirmware.LcdSim.Running;

/// <summary>The file behind <c>--settings</c>: what a board keeps without power, which is the files of its drive and its backup registers.</summary>
internal sealed class SettingsFile
{
    private const string Format = "lcdsim settings 1";

    // Far more than a board's drive holds.
    private const int LongestFile = 64 << 20;

    // Settings are saved after a pause, and what the last key changed must not be lost to the end of the run.
    private const long TimeToSave = 3 * Nanoseconds.PerSecond;

    private readonly string _path;
    private readonly Action<string> _warn;
    private readonly Contents _stored;
    private readonly bool _isForeign;
    private string _atPowerOn = "";

    public SettingsFile(string path, Action<string> warn)
    {
        (_path, _warn) = (path, warn);
        long length = File.Exists(path) ? new FileInfo(path).Length : 0;
        Contents? stored = length == 0 ? new(Format, []) : length > LongestFile ? null : Parse(File.ReadAllBytes(path));
        (_stored, _isForeign) = (stored ?? new(Format, []), stored is null);
        if (_isForeign)
        {
            warn($"'{path}' is not a settings file, so the run starts without settings. If it saves any, the file is renamed first.");
        }
    }

    /// <summary>Gives a board that is about to start what the file holds.</summary>
    public void Restore(Board board)
    {
        board.Peripheral<InternalDrive>().Files = _stored.Files.ToDictionary(file => file.Key, file => file.Value.ToArray());
        if (_stored.BackupRegisters is { } registers)
        {
            board.Peripheral<BackupRegisters>().Bytes = [.. registers];
        }

        _atPowerOn = Snapshot(board);
    }

    /// <summary>Gives the firmware time for a save that is due, and writes the file if the board now holds anything else.</summary>
    public void Keep(Simulation simulation)
    {
        simulation.RunUntil(simulation.Now + TimeToSave);
        string contents = Snapshot(simulation.Bench.Board);
        if (contents == _atPowerOn)
        {
            return;
        }

        if (_isForeign)
        {
            string spare = Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{_path}.bak{(number > 1 ? number : null)}").First(name => !Path.Exists(name));
            File.Move(_path, spare);
            _warn($"What '{_path}' held is now in '{spare}'.");
        }

        File.WriteAllText(_path, contents);
    }

    private static string Snapshot(Board board)
    {
        byte[] registers = board.Peripheral<BackupRegisters>().Bytes;
        var contents = new Contents(Format, new(board.Peripheral<InternalDrive>().Files, StringComparer.Ordinal), registers.Any(value => value != 0) ? registers : null);
        return JsonSerializer.Serialize(contents, Style) + "\n";
    }

    private static Contents? Parse(byte[] bytes)
    {
        try
        {
            using var text = new StreamReader(new MemoryStream(bytes));
            return JsonSerializer.Deserialize<Contents>(text.ReadToEnd(), Style) is { Format: Format } contents && contents.Files.Values.All(file => file is not null) ? contents : null;
        }
        catch (JsonException)
        {
            return ParseSlots(bytes);
        }
    }

    // Version 0.1 kept the application's two records at 0 and at 32. It takes a right checksum in one of them to tell that from a short note.
    private static Contents? ParseSlots(byte[] bytes)
    {
        const int SlotSize = 32;
        using var board = new Board();
        var storage = new DriveStorage(board);
        foreach ((int slot, byte[] record) in bytes.Chunk(SlotSize).Take(2).Index())
        {
            storage.Write(slot, record);
        }

        return bytes.Length <= 2 * SlotSize && new SettingsRecord(storage, version: 1, defaults: [0]).Status is SettingsStatus.Stored or SettingsStatus.Newer
            ? new(Format, new(board.Peripheral<InternalDrive>().Files))
            : null;
    }

    private static JsonSerializerOptions Style { get; } =
        new(JsonSerializerDefaults.Web) { WriteIndented = true, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    private sealed record Contents(string Format, SortedDictionary<string, byte[]> Files, byte[]? BackupRegisters = null);
}
