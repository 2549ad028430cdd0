# Evaluates an OpenSees script in a safe interpreter and passes its commands to ScriptProcess.cs, which describes the protocol.
# The script reads files in its own folder only. What it writes is kept in memory.

if {$tcl_platform(platform) ne "windows"} { encoding system utf-8 }
fconfigure stdin -encoding utf-8
fconfigure stdout -encoding utf-8 -translation lf -buffering full
foreach setting {script seconds commands queries} { gets stdin $setting }

# Normalising a path follows every link but the last one, hence the extra component.
proc resolve {path} { file dirname [file normalize [file join $path x]] }

set root [resolve [file dirname $script]]
set script [file join $root [file tail $script]]
set folder $root
set sourced [list $script]
set place [list $script 0]

proc send {place words} {
    puts [join [lmap word [concat $place $words] { string map {\t " " \n " " \r " "} $word }] \t]
}

proc finish {place args} {
    send $place $args
    flush stdout
    exit 0
}

proc allow {milliseconds} {
    set ::deadline [expr {$::deadline + $milliseconds}]
    interp limit user time -seconds [expr {$::deadline / 1000}] -milliseconds [expr {$::deadline % 1000}]
}

proc forward {place words} {
    set ::place $place
    send $place $words
    if {[lindex $words 0] ni $::queries} return
    flush stdout
    set asked [clock milliseconds]
    if {[gets stdin reply] < 0 || $reply eq "stop"} { exit 0 }
    allow [expr {[clock milliseconds] - $asked}]
    string trim $reply {[]}
}

# Ends the evaluation, so that the script cannot catch the refusal and build another model instead.
proc refuse {place kind name} { finish $place !$kind $name }

proc isInside {path} { expr {[string first [string trimright $::root /]/ $path/] == 0} }

# Scripts written on Windows often name a file in other letters than it has.
proc matchCase {path} {
    if {$path eq $::root || [file exists $path]} { return $path }
    set parent [matchCase [file dirname $path]]
    set names [lmap name [glob -nocomplain -tails -directory $parent *] {
        if {![string equal -nocase $name [file tail $path]]} continue
        set name
    }]
    file join $parent [expr {[llength $names] == 1 ? [lindex $names 0] : [file tail $path]}]
}

proc confine {place path} {
    if {[string match |* $path]} { refuse $place program "open $path" }
    if {[catch {resolve [file join $::folder [string map {\\ /} $path]]} full] || ![isInside $full]} { refuse $place outside $path }
    set full [resolve [matchCase $full]]
    if {![isInside $full]} { refuse $place outside $path }
    return $full
}

proc inMemory {path operation channel args} {
    upvar #0 written($path) content position($channel) position
    switch $operation {
        initialize { set position 0; return {initialize finalize watch read write} }
        write { append content [lindex $args 0]; return [string length [lindex $args 0]] }
        read {
            set bytes [string range $content $position [expr {$position + [lindex $args 0] - 1}]]
            incr position [string length $bytes]
            return $bytes
        }
    }
}

proc bytesOf {path} {
    set channel [open $path rb]
    try { read $channel } finally { close $channel }
}

# A file that the script has written or deleted hides the one on the disk.
proc onDisk {path} { expr {![info exists ::deleted($path)] && [file isfile $path]} }

proc encodingOf {path} {
    set bytes [bytesOf $path]
    if {[string range $bytes 0 1] eq "\xff\xfe"} { return unicode }
    if {[string first \0 $bytes] >= 0} { finish [list $path 0] !binary }
    expr {[catch {encoding convertfrom utf-8 $bytes}] ? "iso8859-1" : "utf-8"}
}

proc sourceFile {path} {
    lappend ::sourced $path
    interp invokehidden user source -encoding [encodingOf $path] $path
}

proc hidden-source {place args} {
    set path [confine $place [lindex $args end]]
    if {[info exists ::written($path)]} { return [interp eval user [encoding convertfrom utf-8 $::written($path)]] }
    if {![onDisk $path]} { error "couldn't read file \"[lindex $args end]\": no such file" }
    sourceFile $path
}

proc hidden-open {place name {access r} args} {
    set path [confine $place $name]
    if {$access ni {r rb} && "RDONLY" ni $access} {
        if {[string match w* $access] || "TRUNC" in $access} {
            set ::written($path) ""
        } elseif {![info exists ::written($path)]} {
            set ::written($path) [if {[onDisk $path]} { bytesOf $path }]
        }
        if {$::written($path) ne "" && ![string match a* $access] && "APPEND" ni $access} { refuse $place unavailable "open $name $access" }
        set channel [chan create write [list inMemory $path]]
    } elseif {[info exists ::written($path)]} {
        set channel [chan create read [list inMemory $path]]
    } elseif {[onDisk $path]} {
        set channel [open $path $access]
    } else {
        error "couldn't open \"$name\": no such file"
    }
    interp transfer {} $channel user
    return $channel
}

proc hidden-file {place operation args} {
    switch $operation {
        dirname - extension - join - nativename - pathtype - rootname - separator - split - tail { file $operation {*}$args }
        normalize { file normalize [file join $::folder {*}$args] }
        mkdir { foreach path $args { confine $place $path } }
        delete {
            foreach name $args {
                set path [confine $place $name]
                unset -nocomplain ::written($path)
                if {[file isfile $path]} { set ::deleted($path) 1 }
            }
        }
        exist - exists - isfile - isdirectory - readable - size {
            set path [confine $place {*}$args]
            if {![info exists ::written($path)]} { return [expr {[info exists ::deleted($path)] ? 0 : [file $operation $path]}] }
            switch $operation { size { string length $::written($path) } isdirectory { return 0 } default { return 1 } }
        }
        default { refuse $place unavailable "file $operation" }
    }
}

proc hidden-glob {place args} {
    set options {}
    set directory {}
    while {[string match -* [lindex $args 0]]} {
        set args [lassign $args option]
        switch -glob -- $option {
            -dir* { set args [lassign $args directory] }
            -type* { set args [lassign $args types]; lappend options -types $types }
            -nocomplain - -- {}
            -tails { set tails 1 }
            default { refuse $place unavailable "glob $option" }
        }
    }
    set base [confine $place [file join . $directory]]
    lmap name [lsort [glob -nocomplain -tails -directory $base {*}$options -- {*}$args]] {
        confine $place [file join $base $name]
        expr {[info exists tails] ? $name : [file join $directory $name]}
    }
}

proc hidden-cd {place path} { set ::folder [confine $place $path]; return }
proc hidden-pwd {place} { return $::folder }
proc hidden-exit {place {code 0}} { if {$code == 0} { finish $place exit } else { finish $place !error "it exits with `$code`" } }
proc hidden-quit {place args} { hidden-exit $place {*}$args }
proc hidden-exec {place args} { refuse $place program "exec [lindex $args 0]" }
proc hidden-socket {place args} { refuse $place program socket }

# The environment may hold secrets. To say that a variable is not set would give the script's default in place of the user's value.
proc hidden-env {place name} { if {[info exists ::env($name)]} { refuse $place unavailable "env($name)" } }

interp create -safe user
interp alias user ::seismic::forward {} forward
interp alias user ::seismic::env {} hidden-env
interp eval user {
    array set env {}
    trace add variable env read {apply {{array name operation} { ::seismic::env [::seismic::place] $name }}}
    set argv {}
    set argc 0

    # The innermost command that stands in a file. Within the body of a section or pattern, Tcl may count lines from its brace.
    proc ::seismic::place {} {
        set within 0
        for {set level [expr {[info frame] - 2}]} {$level > 0} {incr level -1} {
            set frame [info frame $level]
            if {[dict exists $frame file] && [dict get $frame file] ne $::seismic::driver} {
                return [list [dict get $frame file] [expr {[dict get $frame line] + $within}]]
            }
            if {[dict get $frame type] eq "eval" && [dict exists $frame proc] && [dict get $frame proc] in {::section ::pattern}} {
                incr within [expr {[dict get $frame line] - 1}]
            }
        }
        list $::argv0 0
    }

    proc unknown {args} { ::seismic::forward [::seismic::place] $args }

    proc section {args} {
        set body [expr {[string match -nocase *fiber* [lindex $args 0]] && [llength $args] > 2 && ![string is double -strict [lindex $args end]]}]
        ::seismic::forward [::seismic::place] [list section {*}[lrange $args 0 end-$body]]
        if {$body} { uplevel 1 [lindex $args end] }
    }

    proc pattern {args} {
        set body [expr {[lindex $args 0] ne "UniformExcitation" && [llength $args] > 3 && ![string is double -strict [lindex $args end]]}]
        ::seismic::forward [::seismic::place] [list pattern {*}[lrange $args 0 end-$body]]
        if {$body} { uplevel 1 [lindex $args end] }
    }

    proc pset {name value} { uplevel 1 [list set $name $value] }
    proc fconfigure {channel args} { if {$channel ni {stdin stdout stderr}} { chan configure $channel {*}$args } }
    proc flush {channel} { if {$channel ni {stdout stderr}} { chan flush $channel } }
    proc puts {args} {
        set channel [lindex $args end-1]
        if {$channel ni {"" -nonewline stdout stderr}} { chan puts {*}$args }
    }
}
interp eval user [list set ::seismic::driver [file normalize [info script]]]
interp eval user [list set argv0 $script]
foreach name $commands {
    if {$name in {section pattern}} continue
    interp eval user [list proc $name args "::seismic::forward \[::seismic::place\] \[list $name {*}\$args\]"]
}
foreach name {source open file glob cd pwd exit quit exec socket} {
    interp alias user ::seismic::$name {} hidden-$name
    interp eval user [list proc $name args "tailcall ::seismic::$name \[::seismic::place\] {*}\$args"]
}

# Tcl names the line of the outermost command in a file. The text of the failing command leads to its own line.
proc placeOf {trace} {
    if {![regexp {\(file "([^\n]*)" line (\d+)\)} $trace -> path line] || $path ni $::sourced} { return $::place }
    if {![regexp {(?:while executing|invoked from within)\n"([^\n]*?)(?:\.\.\.)?"?\n} $trace -> text] || $text eq ""} { return [list $path $line] }
    foreach candidate [list $path {*}$::sourced] from [list $line] {
        foreach start [list [expr {$from eq "" ? 0 : $from - 1}] 0] {
            set lines [split [encoding convertfrom [encodingOf $candidate] [bytesOf $candidate]] \n]
            for {set i $start} {$i < [llength $lines]} {incr i} {
                if {[string first $text [lindex $lines $i]] >= 0} { return [list $candidate [expr {$i + 1}]] }
            }
        }
    }
    list $path $line
}

set deadline [clock milliseconds]
allow [expr {int(1000 * $seconds)}]
if {[catch {sourceFile $script} message options] != 1} { finish $place !end }
set place [placeOf [dict get $options -errorinfo]]
if {[clock milliseconds] >= $deadline} { finish $place !timeout }
finish $place !error $message
