# Fails unless stable firmware can load all that a build of LcdFirmware.sln made. Run it from the repository's root.
param([string] $Configuration = 'Release')
$ErrorActionPreference = 'Stop'

# An image is assemblies one after another, each padded to four bytes. An assembly's header begins with a marker and gives its length.
$marker = 'NFMRK1'
$lengthOffset = 100

function Assert-Format([string] $path) {
    $bytes = [IO.File]::ReadAllBytes($path)
    $start = 0
    do {
        $left = $bytes.Length - $start
        $found = [Text.Encoding]::ASCII.GetString($bytes, $start, [Math]::Min($marker.Length, $left))
        if ($found -cne $marker) {
            throw "$path has '$found' at byte $start, and stable firmware loads only '$marker'. 'NFMRK2' comes from the preview toolchain."
        }
        $length = if ($left -ge $lengthOffset + 4) { [BitConverter]::ToUInt32($bytes, $start + $lengthOffset) } else { 0 }
        if ($length -le $lengthOffset -or $length -gt $left) {
            throw "$path is cut short or damaged: the assembly at byte $start does not fit the $left bytes that are left."
        }
        $start += ($length + 3) -band -4
    } while ($start -lt $bytes.Length)
}

$projects = @(Select-String -Path LcdFirmware.sln -Pattern '[^"]+\.nfproj' | ForEach-Object { Get-Item $_.Matches[0].Value })
if ($projects.Count -eq 0) {
    throw 'LcdFirmware.sln lists no project.'
}
foreach ($project in $projects) {
    $settings = ([xml] (Get-Content -Raw $project)).Project.PropertyGroup
    $extension = if ($settings.OutputType -eq 'Exe') { 'bin' } else { 'pe' }
    Assert-Format (Join-Path $project.DirectoryName "bin/$Configuration/$($settings.AssemblyName).$extension")
}
"The output of all $($projects.Count) projects is in the $marker format."
