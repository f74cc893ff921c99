namespace LcdFirmware.Simulator;

/// <summary>What each module on a board does to each wire, so that several can share one.</summary>
internal sealed class ModuleDrives
{
    private readonly Dictionary<Wire, List<(ModuleSocket Socket, Drive Drive)>> _drives = [];

    /// <summary>Changes one module's part. The wire gets the strongest of all.</summary>
    public void Set(Wire wire, ModuleSocket socket, Drive drive)
    {
        if (!_drives.TryGetValue(wire, out List<(ModuleSocket Socket, Drive Drive)>? parts))
        {
            _drives[wire] = parts = [];
        }

        Drive strongest = drive;
        for (int index = parts.Count - 1; index >= 0; index--)
        {
            if (parts[index].Socket == socket)
            {
                parts.RemoveAt(index);
            }
            else if (parts[index].Drive > strongest)
            {
                strongest = parts[index].Drive;
            }
        }

        parts.Add((socket, drive));
        wire.Device = strongest;
    }
}
