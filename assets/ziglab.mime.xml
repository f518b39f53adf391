<?xml version="1.0" encoding="UTF-8"?>
<!-- The kinds of sample file that the shared database does not know. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-numpy-data">
    <comment>NumPy array</comment>
    <magic>
      <match type="string" offset="0" value="\x93NUMPY"/>
    </magic>
    <glob pattern="*.npy"/>
  </mime-type>
  <mime-type type="application/x-ziglab-samples">
    <comment>Raw floating-point samples</comment>
    <glob pattern="*.f32"/>
    <glob pattern="*.f64"/>
  </mime-type>
</mime-info>
