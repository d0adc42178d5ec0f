const tex = String.raw;

/** Every displayed formula of the course. The page lists each one's symbols under it. */
export const FORMULAS = {
  stft: tex`c(m,n) = \sum_{l} x(na + l)\, g(l)\, e^{-2\pi i\, m l / M}`,
  polar: tex`c(m,n) = s(m,n)\, e^{i\varphi(m,n)}`,
  error: tex`E = 20 \log_{10} \frac{\lVert s - \hat{s} \rVert}{\lVert s \rVert}`,
  consistency: tex`C(c) = \operatorname{STFT}(\operatorname{ISTFT}(c))`,
  keptEnergy: tex`\frac{\lVert C(c) \rVert^2}{\lVert c \rVert^2} \approx \frac{a}{M}`,
  curvature: tex`\gamma\,\frac{\partial^2 \log s}{\partial t^2} + \frac{1}{\gamma}\,\frac{\partial^2 \log s}{\partial f^2} = -2\pi`,
  griffinLim: tex`A(c) = s\,\frac{c}{|c|} \qquad c \leftarrow C(A(c))`,
  momentum: tex`u = C(A(c)) \qquad c \leftarrow u + \alpha\,(u - u_\text{last})`,
  raar: tex`c \leftarrow \beta\,\big(c + C(2A(c) - c)\big) + (1 - 2\beta)\,A(c)`,
  slopes: tex`\frac{\partial\varphi}{\partial t} = \omega + \frac{2\pi}{\gamma}\frac{\partial\log s}{\partial\omega} \quad
    \frac{\partial\varphi}{\partial\omega} = -\frac{\gamma}{2\pi}\frac{\partial\log s}{\partial t}`,
  step: tex`\varphi_\text{next} = \varphi_\text{here} \pm \frac{\varphi'_\text{here} + \varphi'_\text{next}}{2}`,
  patch: tex`\hat{\varphi}(m,n) \approx \varphi(m,n) + \theta_k`,
  delay: tex`\text{delay} = \frac{M + K a}{f_s} \qquad \text{overlap} = \frac{M}{a}`,
  uncertainty: tex`\sigma_t\,\sigma_f \ge \frac{1}{4\pi} \qquad q = \frac{f_s}{a\,b}`,
  mel: tex`s_B = F\,s`,
  prediction: tex`x(l) \approx \sum_{k=1}^{p} a_k\,x(l - k)`,
  snr: tex`\mathrm{SNR} = 10\log_{10}\frac{\sum x(l)^2}{\sum (x(l) - y(l))^2}`,
};

export type FormulaName = keyof typeof FORMULAS;
