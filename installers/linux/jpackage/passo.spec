Name: APPLICATION_PACKAGE
Version: APPLICATION_VERSION
Release: 1
Summary: APPLICATION_DESCRIPTION
License: MIT
Vendor: APPLICATION_VENDOR
AutoReqProv: no

# Named by file, since the packages that hold them differ from one distribution to the next.
Requires: libgtk-3.so.0()(64bit), libXtst.so.6()(64bit), libstdc++.so.6()(64bit)

# The jar and the runtime are shipped as they are.
%global __os_install_post %{nil}
%global _build_id_links none
%global _binary_payload w6.gzdio

%description
APPLICATION_DESCRIPTION

%install
mkdir -p "%{buildroot}/opt"
cp -a "%{_sourcedir}/opt/passo" "%{buildroot}/opt"

%files
/opt/passo

%post
/opt/passo/lib/app/integrate install

# In an upgrade this runs after the new version has been installed.
%preun
if [ "$1" = 0 ]; then /opt/passo/lib/app/integrate remove; fi
