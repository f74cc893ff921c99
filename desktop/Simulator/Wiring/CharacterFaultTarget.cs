namespace LcdFirmware.Simulator;

/// <summary>Passes each fault to every controller of a character module.</summary>
internal sealed class CharacterFaultTarget(List<Hd44780Chip> chips) : IFaultTarget
{
    public bool IsPowered => chips[0].IsPowered;

    public void LoseStrobe() => chips.ForEach(chip => chip.LoseStrobe());

    public void AddStrobe(long time) => chips.ForEach(chip => chip.AddStrobe(time));

    public void ExecuteStray(long time, byte code) => chips.ForEach(chip => chip.ExecuteStray(time, code));

    public void SetPower(long time, bool isOn) => chips.ForEach(chip => chip.SetPower(time, isOn));

    public void SetMiswired(bool isMiswired) => chips.ForEach(chip => chip.Upset.SetMiswired(isMiswired));

    public void SetSlowdown(double factor) => chips.ForEach(chip => chip.Readiness.Slowdown = factor);

    public void Scramble(Fault fault) =>
        chips.ForEach(chip => chip.Scramble(ddram: fault.Kind != FaultKind.ScrambledCgram, cgram: fault.Kind != FaultKind.ScrambledDdram, fault.Seed));
}
