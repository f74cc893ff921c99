using CsCheck;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.CharacterService;

/// <summary>Random drawing and one fault at a time, against a grid of characters.</summary>
public class FaultProperties
{
    private const int FaultsInARun = 10;

    // At most eight of these need CGRAM on any ROM, so the reference needs no rule for a ninth.
    private static readonly Gen<Stroke> Strokes = Gen.Select(
        Gen.Int[0, 39], Gen.Int[0, 3], Gen.Char["0 23 0 abcXYZ!#ąćęłńśżő"].Array[1, 20], Gen.Int[0, 900], (left, top, text, pause) => new Stroke(left, top, new string(text), pause));

    private static readonly Gen<Fault> Faults = Gen.OneOf(
        Gen.Const(Fault.LostStrobe),
        Gen.Const(Fault.ExtraStrobe),
        Gen.Byte[0, 0x3F].Select(Fault.StrayCommand),
        Gen.Byte.Select(Fault.StrayCommand),
        Gen.Int[1, 1000].Select(seed => Fault.ScrambledDdram(seed)),
        Gen.Int[1, 1000].Select(seed => Fault.ScrambledCgram(seed)),
        Gen.Const(Fault.BrownOut),
        Gen.Int[1, 3000].Select(milliseconds => Fault.Unplugged(milliseconds)));

    // Half of the faults strike between two strobes, and half while the bus is at rest.
    private static readonly Gen<Episode> Episodes = Gen.Select(
        Faults, Gen.OneOf(Gen.Const(0), Gen.Int[1, 250]), Gen.Int[0, 1800], Strokes.Array[1, 4], (fault, strobes, rest, strokes) => new Episode(fault, strobes, rest, strokes));

    // Twelve modules of 85 runs of ten faults: 10,200 cases.
    public static TheoryData<string> ModuleNames { get; } = [.. Catalogue.CharacterModules.Select(module => module.Name)];

    [Theory]
    [MemberData(nameof(ModuleNames))]
    public void TheGlassIsRightWithinTwoSecondsOfAnyFault(string name)
    {
        // The instant board pads with thousands of calls a byte, so it gets fewer runs.
        Gen<string> boards = Gen.FrequencyConst((30, "esp32"), (10, "stm32"), (1, "instant"));
        Gen.Select(boards, Gen.OneOfConst(4, 4, 8), Gen.OneOfConst(false, false, true), Episodes.Array[FaultsInARun]).SampleSeeded(
            85,
            run => Check(name, run.Item1, run.Item2, run.Item3, run.Item4),
            stream: (uint)Array.FindIndex(Catalogue.CharacterModules, module => module.Name == name));
    }

    private static void Check(string name, string board, int bus, bool read, Episode[] episodes)
    {
        using var bench = new Bench(BoardProfile.Named(board));
        AttachedCharacterModule module = bench.Attach(Catalogue.Module(name), bus, read);
        CharacterDisplay lcd = module.Stepped(bench);
        char[][] grid = [.. Enumerable.Range(0, lcd.Rows).Select(_ => new string(' ', lcd.Columns).ToCharArray())];
        long faultAtStrobe = -1, faultTime = 0;
        module.OnStrobe(() => faultTime = module.Socket.Strobes == faultAtStrobe ? bench.Board.Now : faultTime);

        void Draw(Stroke stroke)
        {
            (int left, int top) = (stroke.Left % lcd.Columns, stroke.Top % lcd.Rows);
            lcd.Write(left, top, stroke.Text);
            stroke.Text.CopyTo(0, grid[top], left, Math.Min(stroke.Text.Length, lcd.Columns - left));
        }

        foreach (Episode episode in episodes)
        {
            bench.Run(episode.Rest);
            (faultAtStrobe, faultTime) = (module.Socket.Strobes + episode.AfterStrobes, bench.Board.Now);
            module.Socket.Inject(episode.Fault, episode.AfterStrobes);
            Draw(episode.Strokes[0]);

            // A strobe is not lost until there is one to lose.
            if (episode.Fault == Fault.LostStrobe)
            {
                faultAtStrobe++;
            }

            bench.RunUntil(() => module.Socket.Strobes >= faultAtStrobe, 30_000);
            long deadline = faultTime + Nanoseconds.FromMilliseconds((episode.Fault.Milliseconds ?? 0) + 2000);
            double Left() => Nanoseconds.ToMilliseconds(deadline - bench.Board.Now);
            foreach (Stroke stroke in episode.Strokes[1..].TakeWhile(stroke => stroke.Pause < Left() - 300))
            {
                bench.Run(stroke.Pause);
                Draw(stroke);
            }

            // The glass is judged at the deadline itself, even if that falls in the middle of a transfer.
            string[] rows = [.. grid.Select(row => new string(row))];
            bool wasRight = false;
            bench.Board.At(deadline, () => wasRight = module.Shows(rows) && module.Glass.Cursor is null);

            bench.Run(Left() + 1);
            module.AssertShows(rows);
            Assert.True(wasRight, $"The repair after {episode.Fault} came late.");
            Assert.False(module.Chip.IsInMidByte);
        }

        bench.AssertNoViolations();
    }

    private sealed record Stroke(int Left, int Top, string Text, int Pause);

    private sealed record Episode(Fault Fault, int AfterStrobes, int Rest, Stroke[] Strokes);
}
