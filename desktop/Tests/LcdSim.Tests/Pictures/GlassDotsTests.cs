using System.Text.RegularExpressions;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.LcdSim.Reports;
using LcdFirmware.Simulator;
using LcdFirmware.Simulator.Pictures;
using LcdFirmware.Workbench;
using Spectre.Console;

namespace LcdFirmware.LcdSim.Tests.Pictures;

public sealed partial class GlassDotsTests : IDisposable
{
    // The lit dots of a yellow-green glass, with and without its backlight.
    private const string Lit = "24;38;15";
    private const string LitInTheDark = "29;40;22";

    private static readonly string[] LetterL = ["#....", "#....", "#....", "#....", "#....", "#....", "#####", "....."];

    private readonly Bench _bench = new();
    private readonly List<ModuleSocket> _sockets = [];

    [Fact]
    public void AWideWindowShowsEachDotAsHalfACharacter()
    {
        CharacterDisplay lcd = Attach(16, 2).Open();
        lcd.WriteLine(1, " L");
        _bench.Run(300);

        Assert.Equal(LetterL, Cut(HalfBlocks(Lit), 8, 10, 5, 8));
        Assert.Equal(11, string.Concat(HalfBlocks(Lit)).Count(dot => dot == '#'));

        lcd.Backlight = false;
        _bench.Run(100);
        Assert.Equal(LetterL, Cut(HalfBlocks(LitInTheDark), 8, 10, 5, 8));
    }

    [Fact]
    public void ANarrowerWindowShowsBraille()
    {
        Attach(16, 2).Open().WriteLine(1, "L");
        _bench.Run(300);

        Assert.Equal(["", "", "", "", " ⡇", " ⠧⠤⠄", ""], Lines(80, 24)!.Skip(1).Select(line => Escape().Replace(line, "").TrimEnd()));
    }

    [Theory]
    [InlineData(16, 2, 100, 13, '▄')]
    [InlineData(16, 2, 99, 13, '⡇')]
    [InlineData(16, 2, 100, 12, '⡇')]
    [InlineData(20, 4, 80, 24, '⡇')]
    [InlineData(40, 2, 130, 24, '⡇')]
    [InlineData(40, 2, 120, 24, null)]
    [InlineData(16, 2, 50, 24, null)]
    [InlineData(16, 2, 200, 9, null)]
    public void TheLargestPictureThatFitsIsChosenOrNone(int columns, int rows, int width, int height, char? expected)
    {
        Attach(columns, rows).Open().WriteLine(0, "L");
        _bench.Run(300);

        IReadOnlyList<string>? lines = Lines(width, height);

        Assert.Equal(expected, lines?.SelectMany(line => line).First(character => character > 0x2000));
        Assert.All(lines ?? [], line => Assert.InRange(Escape().Replace(line, "").Length, 1, width - 1));
        Assert.True((lines?.Count ?? 0) + 1 < height);
    }

    [Fact]
    public void ABlinkingCursorChangesAPictureThatIsOtherwiseKept()
    {
        Attach(16, 2).Open().SetCursor(0, 0, CursorStyle.Blink);
        var dots = new GlassDots(0);
        var counts = new HashSet<int>();
        for (int turn = 0; turn < 4; turn++)
        {
            _bench.Run(300);
            counts.Add(string.Concat(HalfBlocks(dots.Lines(_sockets, new(200, 50, ColorSystem.TrueColor))!, Lit)).Count(dot => dot == '#'));
        }

        Assert.Equal([0, 40], counts.Order());
    }

    [Fact]
    public void ASegmentGlassHasItsMinusHalfDigitColonAndMarks()
    {
        var model = new SegmentModel("Clock", 0, "minus 2A 2B bell\n1BC 2F 2G --\n1: 2E 2C --\n-- 2D 2P --", ["1", "2"], [("bell", "Bell")]);
        var chip = new Ht1621Chip(model);
        chip.AssumeRunning();
        foreach ((int address, byte nibble) in new byte[] { 0b1110, 0b1000, 0b1011, 0b1000 }.Index())
        {
            chip.State.Write(address, nibble);
        }

        var picture = new GlassPicture(null, chip.Glass);

        IReadOnlyList<string> lines = new GlassDots(0).Lines(picture, new(80, 24, ColorSystem.TrueColor))!;

        string[] expected =
        [
            "..............###...",
            ".........#.......#..",
            ".........#.#.....#..",
            ".........#.......#..",
            "###.................",
            ".........#.......#..",
            ".........#.#.....#..",
            ".........#.......#..",
            "...................#",
        ];
        Assert.Equal(expected, Cut(HalfBlocks(lines, Lit), 2, 1, 20, 9));
        Assert.Matches($"38;2;{Lit};[0-9;]+mBell", lines[^1]);
        Assert.InRange(Raster.FromPng(picture.ToPng()).Width, 300, 330);
    }

    [Fact]
    public void TheBenchSavesOnePictureOfAllItsModules()
    {
        using var folder = new ScratchFolder();
        AttachedCharacterModule first = Attach(16, 2);
        Attach(16, 2);
        first.Open().WriteLine(0, "L");
        _bench.Run(300);

        first.SavePng(folder["one.png"]);
        _bench.SavePng(folder["all.png"]);

        (Raster one, Raster all) = (Raster.FromPng(File.ReadAllBytes(folder["one.png"])), Raster.FromPng(File.ReadAllBytes(folder["all.png"])));
        Assert.All([one, all], picture => Assert.Equal(string.Join(' ', LetterL), picture.Cell(0, 0)));
        Assert.InRange(all.Height, 1.9 * one.Height, 2.0 * one.Height);
    }

    [Fact]
    public void WhatIsNotTheConsoleGetsNoDots() => Assert.Null(ColourWindow.Of(new StringWriter()));

    public void Dispose() => _bench.Dispose();

    private static IEnumerable<string> Cut(string[] rows, int left, int top, int width, int height) => rows[top..(top + height)].Select(row => row.Substring(left, width));

    // Two rows of dots for each line: a half block's own half has the ink, and the rest the paper.
    private static string[] HalfBlocks(IReadOnlyList<string> lines, string lit) =>
    [
        .. from line in lines.Skip(1)
           from half in "▀▄"
           select string.Concat(Run().Matches(line).SelectMany(run => run.Groups["text"].Value.Select(block => run.Groups[block == half ? "ink" : "paper"].Value == lit ? '#' : '.'))),
    ];

    [GeneratedRegex(@"\e\[38;2;(?<ink>\d+;\d+;\d+);48;2;(?<paper>[\d;]+)m(?<text>[^\e]*)")]
    private static partial Regex Run();

    [GeneratedRegex(@"\e\[[\d;]*m")]
    private static partial Regex Escape();

    private AttachedCharacterModule Attach(int columns, int rows)
    {
        AttachedCharacterModule module = _bench.Attach(Modules.Generic(columns, rows));
        _sockets.Add(module.Socket);
        return module;
    }

    private string[] HalfBlocks(string lit) => HalfBlocks(Lines(200, 50)!, lit);

    private IReadOnlyList<string>? Lines(int width, int height) => new GlassDots(linesBesides: 1).Lines(_sockets, new(width, height, ColorSystem.TrueColor));
}
