function value = jacobi(name, u, m)
  % sn, cn or dn for any real parameter m; ellipj covers 0 <= m <= 1.
  if m > 1
    [s, f.dn, f.cn] = ellipj(u*sqrt(m), 1/m);
    f.sn = s/sqrt(m);
  elseif m < 0
    [s, c, d] = ellipj(u*sqrt(1 - m), m/(m - 1));
    f = struct('sn', s./(d*sqrt(1 - m)), 'cn', c./d, 'dn', 1./d);
  else
    [f.sn, f.cn, f.dn] = ellipj(u, m);
  end
  value = real(f.(name));
end
