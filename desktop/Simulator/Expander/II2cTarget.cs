namespace LcdFirmware.Simulator;

/// <summary>A chip on an I2C bus, byte by byte. An index counts from the start of the write or the read.</summary>
internal interface II2cTarget
{
    /// <summary>Whether it would acknowledge now.</summary>
    bool Answers { get; }

    void Receive(int index, byte value);

    byte Send(int index);
}
