using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.Text;

public class GlyphMemoryTests
{
    [Theory]
    [MemberData(nameof(TextBench.Roms), MemberType = typeof(TextBench))]
    public void AFlushAllocatesNothingInAnySpelling(CharacterRom rom)
    {
        using var bench = new Bench();
        CharacterDisplay lcd = bench.Attach(Modules.Generic(20, 4).WithRom(rom)).Unthreaded();
        foreach (string text in new[] { "Привет é ± ₂ ▄", "Движение осей Печать", "Ρυθμίσεις ταχύτητας ΔT ώρα", "Съешь же ещё этих мягких французских булок ψυχή ³⁴⁵ ąćę ▁▂▃" })
        {
            lcd.Show(text);
            var before = bench.Board.Work;
            lcd.Flush();
            Assert.Equal(0, (bench.Board.Work - before).Allocations);
        }
    }

    [Fact]
    public void TextComesOutRightAfterAnyOneAllocationFails()
    {
        for (int failing = 1; ; failing++)
        {
            using var bench = new Bench();
            AttachedCharacterModule module = bench.Attach(Modules.Generic(16, 2));
            CharacterDisplay lcd = module.Unthreaded();
            char icon = lcd.DefineGlyph([1]);
            lcd.Show("ąćęłńśź" + icon);
            lcd.Flush();
            void Draw()
            {
                lcd.RedefineGlyph(icon, [2]);
                lcd.Show("Привет ±5 CO₂\n" + icon);
                lcd.Flush();
            }

            bench.Board.Heap.FailAllocation(failing);
            Assert.True(Record.Exception(Draw) is null or OutOfMemoryException);
            if (bench.Board.Heap.Failures == 0)
            {
                Assert.True(failing > 5);
                return;
            }

            Draw();
            module.AssertShows("Привет ±5 CO₂", "▒");
            Assert.Equal(2, module.Glass[0, 1].Dots![0]);
        }
    }
}
