using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace LcdFirmware.Simulator.Tests.Replay;

/// <summary>Levels on named wires over time, written out in the forms that recordings take. It shares nothing with the readers.</summary>
internal sealed class Traffic(params string[] wires)
{
    public const long Microsecond = 1000;

    private readonly List<(long Time, int Levels)> _states = [(0, 0)];

    public IReadOnlyList<string> Wires => wires;

    public IReadOnlyList<(long Time, int Levels)> States => _states;

    public long Now { get; private set; }

    public static Traffic FourBit() => new("RS", "E", "D4", "D5", "D6", "D7");

    public static Traffic Hello() => FourBit().StartUp().Text("Hi there");

    public static Traffic Segment() => new Traffic("CS", "WR", "RD", "DATA").Set("CS", 1).Set("WR", 1).Set("RD", 1).Wait(10 * Microsecond);

    public static byte[] Zip(params (string Name, byte[] Bytes)[] files) => Zip(CompressionLevel.Fastest, files);

    public static byte[] Zip(CompressionLevel level, params (string Name, byte[] Bytes)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in files)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name, level);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using Stream stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public Traffic Wait(long nanoseconds)
    {
        Now += nanoseconds;
        return this;
    }

    public Traffic Set(string wire, int level)
    {
        int bit = Array.IndexOf(wires, wire);
        int levels = bit < 0 ? _states[^1].Levels : (_states[^1].Levels & ~(1 << bit)) | ((level & 1) << bit);
        _states.RemoveRange(_states.Count - 1, _states[^1].Time == Now ? 1 : 0);
        _states.Add((Now, levels));
        return this;
    }

    /// <summary>One pulse on E, with D7 to D0 as given.</summary>
    public Traffic Strobe(int data, int rs = 0, int rw = 0, long width = 2 * Microsecond)
    {
        Wait(Microsecond).Set("RS", rs).Set("RW", rw);
        for (int bit = 0; bit < 8; bit++)
        {
            Set($"D{bit}", data >> bit);
        }

        return Wait(2 * Microsecond).Set("E", 1).Wait(width).Set("E", 0).Wait(2 * Microsecond);
    }

    public Traffic Byte(int value, int rs = 0, int rw = 0, long wait = 70 * Microsecond)
    {
        Strobe(value, rs, rw);
        return (wires.Contains("D0") ? this : Strobe(value << 4, rs, rw)).Wait(wait);
    }

    public Traffic Text(string text) => text.Aggregate(this, (traffic, c) => traffic.Byte(c, rs: 1));

    public Traffic StartUp()
    {
        Strobe(0x30).Wait(4200 * Microsecond).Strobe(0x30).Wait(200 * Microsecond).Strobe(0x30).Wait(70 * Microsecond);
        return (wires.Contains("D0") ? Byte(0x38) : Strobe(0x20).Wait(70 * Microsecond).Byte(0x28)).Byte(0x0C).Byte(0x01, wait: 3000 * Microsecond);
    }

    /// <summary>An HT1621 frame: 0 and 1 are clocked in on WR, and L and H are what the module answers to RD.</summary>
    public Traffic Frame(string bits, long phase = 7 * Microsecond)
    {
        Set("CS", 0).Wait(Microsecond);
        foreach (char bit in bits.Replace(" ", "", StringComparison.Ordinal))
        {
            string clock = char.IsDigit(bit) ? "WR" : "RD";
            Set(clock, 0).Set("DATA", bit is '1' or 'H' ? 1 : 0).Wait(phase).Set(clock, 1).Wait(phase);
        }

        return Set("CS", 1).Wait(10 * Microsecond);
    }

    /// <summary>What an analyser sees if it starts at that time, and samples at that rate.</summary>
    public Traffic Recorded(long from = 0, double hertz = 1e9)
    {
        var seen = new Traffic(wires);
        foreach ((long time, int levels) in _states)
        {
            seen.Now = (long)Math.Round(Math.Ceiling(Math.Max(time - from, 0) * hertz / 1e9) * 1e9 / hertz);
            for (int bit = 0; bit < wires.Length; bit++)
            {
                seen.Set(wires[bit], levels >> bit);
            }
        }

        return seen;
    }

    public string Declarations(string? names = null) =>
        string.Concat((names?.Split(',') ?? wires).Select((name, bit) => $"$var wire 1 {(char)('!' + bit)} {name} $end\n"));

    public string Changes(decimal nanosecondsPerTick = 1, string separator = "\n")
    {
        var text = new StringBuilder();
        int? before = null;
        foreach ((long time, int levels) in _states)
        {
            text.Append(CultureInfo.InvariantCulture, $"#{time / nanosecondsPerTick:0.######}");
            foreach (int bit in Enumerable.Range(0, wires.Length).Where(bit => before is null || (((before ^ levels) >> bit) & 1) != 0))
            {
                text.Append(separator).Append((levels >> bit) & 1).Append((char)('!' + bit));
            }

            text.Append('\n');
            before = levels;
        }

        return text.ToString();
    }

    /// <summary>In Saleae's form, which is the plainest.</summary>
    public string Vcd(string? names = null) =>
        $"$timescale 1 ns $end\n$scope module top $end\n{Declarations(names)}$upscope $end\n$enddefinitions $end\n{Changes()}";

    /// <summary>A row for each change, with its time in seconds as the function writes it.</summary>
    public string CsvRows(Func<decimal, string> time, string separator = ",") =>
        string.Concat(_states.Select(state => $"{time(state.Time / 1e9m)}{separator}{string.Join(separator, wires.Select((_, bit) => (state.Levels >> bit) & 1))}\n"));

    /// <summary>In the form of Saleae Logic 2.</summary>
    public string Csv(string? names = null) => $"Time [s],{names ?? string.Join(',', wires)}\n{CsvRows(seconds => seconds.ToString("F9", CultureInfo.InvariantCulture))}";

    /// <summary>Samples at 1 MHz, with the wires from <paramref name="firstBit"/> on and a clock on every other bit.</summary>
    public byte[] Samples(int unitSize = 1, int firstBit = 0)
    {
        byte[] samples = new byte[((Now / Microsecond) + 1) * unitSize];
        for (int sample = 0, state = 0; sample * unitSize < samples.Length; sample++)
        {
            while (state + 1 < _states.Count && _states[state + 1].Time <= sample * Microsecond)
            {
                state++;
            }

            for (int bit = 0; bit < 8 * unitSize; bit++)
            {
                int level = bit >= firstBit && bit < firstBit + wires.Length ? _states[state].Levels >> (bit - firstBit) : sample;
                samples[(sample * unitSize) + (bit / 8)] |= (byte)((level & 1) << (bit % 8));
            }
        }

        return samples;
    }

    public string Metadata(int unitSize = 1, int firstBit = 0) =>
        $"[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\ntotal probes={8 * unitSize}\nsamplerate=1 MHz\ntotal analog=0\n"
        + string.Concat(wires.Select((name, bit) => $"probe{firstBit + bit + 1}={name}\n")) + $"unitsize={unitSize}\n";

    public byte[] Session(string? metadata = null, CompressionLevel level = CompressionLevel.Fastest) =>
        Zip(level, ("version", "2"u8.ToArray()), ("metadata", Encoding.UTF8.GetBytes(metadata ?? Metadata())), ("logic-1-1", Samples()));
}
