function x = onreal(x)
  % NaN where a root, logarithm or inverse function has left its real range.
  x(imag(x) ~= 0) = NaN;
  x = real(x);
end
